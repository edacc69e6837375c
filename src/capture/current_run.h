// The process's one run: its settings, its lock, and what becomes of it at a fork or an exit.
#pragma once

#include <functional>

#include "capture/run.h"

namespace pinhole::capture {

// Null only while the process is exiting because of a mistake in them.
const Settings* checked_settings();

// Calls `action` with the run locked, and ends the process if that ends the run. An exception fails the run.
void with_run(const std::function<void(Run&)>& action);

int64_t frames_so_far();

// Call when the process draws. From then on its exit ends the run; a forked child's does not, unless it draws too.
void own_the_run();

// False in such a child, and once the run has ended.
bool is_running();

}  // namespace pinhole::capture
