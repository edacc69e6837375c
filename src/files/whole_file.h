// Reads and writes files in one piece. Each function returns 0 or an errno, and throws std::bad_alloc.
#pragma once

#include <string>
#include <string_view>

namespace pinhole::files {

// A file of more than `most_bytes` gives EFBIG.
int read_file(const std::string& path, std::string& bytes, size_t most_bytes);

// After a failure, a file that was there is as it was. A device or a pipe is simply written to.
int replace_file(const std::string& path, std::string_view bytes);

// Makes those folders of a file's path that are missing. Writing the file will tell of any failure.
void make_folders_for(const std::string& path);

}  // namespace pinhole::files
