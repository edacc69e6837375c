// The JSON of --report. docs/scripts.md describes the format.
#pragma once

#include "capture/settings.h"
#include "run/listener.h"

namespace pinhole::run {

struct Report {
  char** command;
  capture::Outcome outcome = capture::Outcome::kPassed;
  std::string message, last_frame;
  int status = 0, signal = 0;
  Record record;
};

// Both do nothing if no report is wanted. An old one would be taken for this run's, if the launcher were killed.
void remove_old_report(const capture::Settings& settings);

// Says why if it fails.
bool write_report(const capture::Settings& settings, const Report& report);

}  // namespace pinhole::run
