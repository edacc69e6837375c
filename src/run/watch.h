// Judges a run from outside, so that it fails even if the program crashes, hangs, never loads Pinhole, or is a shell
// script that starts several.
#pragma once

namespace pinhole::run {

// If there is anything to judge, this returns in a child process. The parent waits for that, and then ends as it did,
// or with the status of the verdict.
void watch_run(char** command);

}  // namespace pinhole::run
