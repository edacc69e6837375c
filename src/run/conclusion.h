// The launcher's verdict, from what the program told it and from how the program ended.
#pragma once

#include "run/child.h"
#include "run/report.h"

namespace pinhole::run {

// Fills in the rest of a report that has its record, saves the last frame of a run that was cut short, and prints what
// the program could not. `has_written` is whether the first file of a plain capture has changed. `lack` is why there
// was no X server, if so.
void conclude(const capture::Settings& settings, const Ending& ending, bool has_written, const std::string& lack,
              Report& report);

}  // namespace pinhole::run
