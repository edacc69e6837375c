// The environment variables by which a program knows that its run is to be judged, and by whom.
#pragma once

#include <string>

#include "os/settings.h"

namespace pinhole::capture {

// If any of these is set, a run has to be judged when it ends, even if it never draws.
constexpr const char* kJudgedVariables[] = {"PINHOLE_CAPTURE", "PINHOLE_EXPECT", "PINHOLE_INSPECT", "PINHOLE_SCRIPT",
                                            "PINHOLE_REPORT"};

inline bool is_judged_or_timed() {
  return std::ranges::any_of(kJudgedVariables, Setting::is_set) || Setting::is_set("PINHOLE_TIMEOUT");
}

// The launcher's own: the path of its socket, the settings that it judges, and its X server's display.
constexpr const char *kWatcherVariable = "PINHOLE_RUN_WATCHER", *kWatchedVariable = "PINHOLE_RUN_WATCHED",
                     *kDisplayVariable = "PINHOLE_RUN_DISPLAY";

inline std::string judged_settings() {
  std::string all;
  for (const char* variable : kJudgedVariables) all.append(Setting::named(variable).text()).append(";");
  return all;
}

// Empty if no launcher judges this run. One that has started `make`, say, does not judge the tests that make runs.
inline std::string launchers_socket() {
  return Setting::named(kWatchedVariable).text() == judged_settings() ? Setting::named(kWatcherVariable).text() : "";
}

}  // namespace pinhole::capture
