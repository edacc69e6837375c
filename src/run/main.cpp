// pinhole-run: starts a program with Pinhole's libraries ahead of the system's.
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "run/environment.h"
#include "run/options.h"
#include "run/watch.h"

int main(int argc, char** argv) {
  using namespace pinhole::run;
  const auto [words, builds, portable] = apply_options(argc, argv);
  builds ? prepare_to_build(library_folder(), words[0], portable) : prepare_to_run(library_folder());
  watch_run(words);
  execvp(words[0], words);
  const int error = errno;
  fail(error == ENOENT ? kNotFound : kCannotRun, std::string(words[0]) + ": " + std::strerror(error));
}
