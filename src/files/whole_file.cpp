#include "files/whole_file.h"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <memory>

#ifdef _WIN32
#include <windows.h>
#endif

#include "files/names.h"
#include "os/no_cancellation.h"

namespace pinhole::files {
namespace {

#ifdef _WIN32
constexpr const char* kNotInherited = "N";

int make_folder(const char* path) { return mkdir(path); }
char* resolve_links(const char* path) { return _fullpath(nullptr, path, 0); }
int move_over(const char* from, const char* to) {
  return MoveFileExA(from, to, MOVEFILE_REPLACE_EXISTING) ? 0 : EACCES;
}
#else
constexpr const char* kNotInherited = "e";

int make_folder(const char* path) { return mkdir(path, 0777); }
char* resolve_links(const char* path) { return realpath(path, nullptr); }
int move_over(const char* from, const char* to) { return std::rename(from, to) == 0 ? 0 : errno; }
#endif

std::FILE* open_file(const std::string& path, const std::string& mode) {
  return std::fopen(path.c_str(), (mode + kNotInherited).c_str());
}

int write_and_close(std::FILE* file, std::string_view bytes) {
  if (!file) return errno;
  const int error = std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size() ? 0 : errno;
  return std::fclose(file) == 0 ? error : errno;
}

// Opens a new file in the same folder, since a rename can't cross file systems. Other processes may want one too.
std::FILE* open_draft(const std::string& path, std::string& draft) {
  for (int number = 0;; ++number) {
    draft = folder_of(path) + ".pinhole-" + std::to_string(getpid()) + "-" + std::to_string(number);
#ifdef _WIN32  // its C runtime has no exclusive mode
    if (access(draft.c_str(), F_OK) != 0) return open_file(draft, "wb");
#else
    if (std::FILE* const file = open_file(draft, "wbx"); file || errno != EEXIST) return file;
#endif
  }
}

}  // namespace

int read_file(const std::string& path, std::string& bytes, size_t most_bytes) {
  const NoCancellation no_cancellation;
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(open_file(path, "rb"), close);
  if (!file) return errno;
  char piece[4096];
  while (const size_t count = std::fread(piece, 1, sizeof piece, file.get())) {
    if (bytes.append(piece, count).size() > most_bytes) return EFBIG;
  }
  return std::ferror(file.get()) ? errno : 0;
}

int replace_file(const std::string& path, std::string_view bytes) {
  const NoCancellation no_cancellation;
  struct stat old = {};
  const bool exists = stat(path.c_str(), &old) == 0;
  const std::unique_ptr<char, void (*)(void*)> resolved(exists ? resolve_links(path.c_str()) : nullptr, std::free);
  if (exists && (!S_ISREG(old.st_mode) || !resolved)) return write_and_close(open_file(path, "wb"), bytes);
  if (exists && access(path.c_str(), W_OK) != 0) return errno;

  const std::string target = exists ? resolved.get() : path;
  std::string draft;
  std::FILE* const file = open_draft(target, draft);
  if (!file) return errno;
  int error = write_and_close(file, bytes);
  if (!error && exists) chmod(draft.c_str(), old.st_mode & 0777);
  if (!error) error = move_over(draft.c_str(), target.c_str());
  if (error) std::remove(draft.c_str());
  return error;
}

void make_folders_for(const std::string& path) {
  for (size_t end = 0; (end = path.find_first_of(kSeparators, end + 1)) != std::string::npos;) {
    make_folder(path.substr(0, end).c_str());
  }
}

}  // namespace pinhole::files
