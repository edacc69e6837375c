// SDL's timers, which follow the virtual clock under capture.
#pragma once

namespace pinhole::platform {

void remove_virtual_timers();

}  // namespace pinhole::platform
