// pinhole-run's command line.
#pragma once

#include <string>

namespace pinhole::run {

// Exit statuses. The second is that of `timeout`, and the last two are the shell's.
constexpr int kMisuse = 2, kTimedOut = 124, kCannotRun = 126, kNotFound = 127;

[[noreturn]] void fail(int status, const std::string& message);

struct Command {
  char** words;  // the program and its arguments
  bool builds, portable;
};

// Sets the variables that the options stand for. Exits after a bad option, --help or --version.
Command apply_options(int argc, char** argv);

}  // namespace pinhole::run
