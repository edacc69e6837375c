// The parts of a file's name, the format that its ending promises, and the format that it has.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "base/letter_case.h"

namespace pinhole::files {

#ifdef _WIN32
constexpr std::string_view kSeparators = "/\\:";
#else
constexpr std::string_view kSeparators = "/";
#endif

// With its last separator; empty if the path names no folder.
inline std::string folder_of(const std::string& path) { return path.substr(0, path.find_last_of(kSeparators) + 1); }

inline std::string name_of(const std::string& path) { return path.substr(folder_of(path).size()); }

// `path`, taken from `folder` unless it is absolute.
inline std::string path_from(const std::string& folder, const std::string& path) {
  const size_t separator = path.find_first_of(kSeparators);
  const bool is_absolute = separator == 0 || (separator == 1 && path[1] == ':');
  if (is_absolute || folder.empty()) return path;
  return folder + (name_of(folder).empty() ? "" : "/") + path;
}

// From its dot, in lower case; empty if there is none.
inline std::string ending_of(const std::string& path) {
  std::string name = name_of(path);
  return lower_case(name.erase(0, name.rfind('.')));
}

inline std::string without_ending(const std::string& path) {
  return path.substr(0, path.size() - ending_of(path).size());
}

enum class Format {
  kPng,
  kJpeg,
  kBmp,
  kPpm,
  kGif,
  kOther,    // a well-known format that is no picture of Pinhole's
  kUnnamed,  // the ending promises nothing
};

inline Format format_of(const std::string& path) {
  constexpr std::string_view kOthers[] = {
      ".apng", ".avi", ".avif", ".dds", ".eps", ".exr", ".hdr", ".heic", ".htm",  ".html", ".ico",  ".jp2", ".json",
      ".jxl",  ".ktx", ".mkv",  ".mov", ".mp4", ".mpg", ".pam", ".pbm",  ".pcx",  ".pdf",  ".pfm",  ".pgm", ".ps",
      ".psd",  ".qoi", ".raw",  ".rgb", ".sgi", ".svg", ".tga", ".tif",  ".tiff", ".webm", ".webp", ".xpm", ".xwd"};
  const std::string ending = ending_of(path);
  if (ending == ".png") return Format::kPng;
  if (ending == ".jpg" || ending == ".jpeg") return Format::kJpeg;
  if (ending == ".bmp") return Format::kBmp;
  if (ending == ".ppm" || ending == ".pnm") return Format::kPpm;
  if (ending == ".gif") return Format::kGif;
  return std::ranges::count(kOthers, ending) ? Format::kOther : Format::kUnnamed;
}

// By a file's first bytes; kOther if it is none that Pinhole writes.
inline Format format_of_content(std::string_view bytes) {
  if (bytes.starts_with("\x89PNG")) return Format::kPng;
  if (bytes.starts_with("\xff\xd8")) return Format::kJpeg;
  if (bytes.starts_with("BM")) return Format::kBmp;
  if (bytes.starts_with("P6")) return Format::kPpm;
  return bytes.starts_with("GIF8") ? Format::kGif : Format::kOther;
}

}  // namespace pinhole::files
