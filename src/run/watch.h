// Makes a run fail that was to save or match a frame and did not, even if the program never loads Pinhole, or is a
// script that starts several.
#pragma once

namespace pinhole::run {

// If a file is named, returns in a child process. The parent waits for it, and ends as it did or with status 1.
void watch_capture();

}  // namespace pinhole::run
