// The main loop: events, timers, what each window has waiting, and then idling or sleep.
#pragma once

namespace pinhole::glut {

// One pass that does not wait, unless the program has made one itself since the last call.
void run_pass_for_other_loop();

// Call when the main loop has been given something to do.
void wake_main_loop();

}  // namespace pinhole::glut
