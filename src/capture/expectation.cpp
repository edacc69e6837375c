#include "capture/expectation.h"

#include <algorithm>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstring>

#include "files/decode.h"
#include "files/encode.h"
#include "files/whole_file.h"
#include "math/rect.h"

namespace pinhole::capture {
namespace {

using files::Picture;

constexpr size_t kMostExpectedBytes = size_t{1} << 30;

std::string size_in_words(const Picture& picture) {
  return std::to_string(picture.width) + "x" + std::to_string(picture.height);
}

std::string color_in_words(const uint8_t* rgb) {
  char text[8];
  std::snprintf(text, sizeof text, "#%02x%02x%02x", rgb[0], rgb[1], rgb[2]);
  return text;
}

std::string place_in_words(int x, int y) {
  return std::string("(").append(std::to_string(x)) + ", " + std::to_string(y) + ")";
}

// Red where pixels differ, over a pale copy of the frame.
struct Difference {
  Difference(const Picture& frame, const Picture& expected, int tolerance)
      : picture(frame), box{frame.width, frame.height, 0, 0} {
    for (int y = 0; y < frame.height; ++y) {
      for (int x = 0; x < frame.width; ++x) {
        const uint8_t *is = frame.at(x, y), *wanted = expected.at(x, y);
        uint8_t* const shown = picture.at(x, y);
        if (std::equal(is, is + 3, wanted, [&](int a, int b) { return std::abs(a - b) <= tolerance; })) {
          std::fill_n(shown, 3, static_cast<uint8_t>(191 + (is[0] + is[1] + is[2]) / 12));
          continue;
        }
        shown[0] = 255, shown[1] = shown[2] = 0;
        box = {std::min(box.x0, x), std::min(box.y0, y), std::max(box.x1, x + 1), y + 1};
        if (count++ == 0)
          first = place_in_words(x, y) + " is " + color_in_words(is) + ", not " + color_in_words(wanted);
      }
    }
  }

  int64_t area() const { return int64_t{picture.width} * picture.height; }

  std::string in_words() const {
    return std::to_string(count) + " of " + std::to_string(area()) +
           (count == 1 ? " pixels differs" : " pixels differ") + ", between " + place_in_words(box.x0, box.y0) +
           " and " + place_in_words(box.x1 - 1, box.y1 - 1) + " from the top left; " + first;
  }

  Picture picture;
  math::Rect box;
  int64_t count = 0;
  std::string first;
};

// Says why if it fails.
bool read_expected_bytes(const std::string& path, std::string& bytes, Result& result) {
  const int error = files::read_file(path, bytes, kMostExpectedBytes);
  if (error) result = {Outcome::kMissingPicture, std::strerror(error)};
  if (error == ENOENT) result.message += "; --update writes it";
  return !error;
}

std::optional<Picture> read_expected(const std::string& path, bool& is_jpeg, Result& result) {
  std::string bytes, fault;
  if (!read_expected_bytes(path, bytes, result)) return std::nullopt;
  is_jpeg = files::format_of_content(bytes) == files::Format::kJpeg;
  const bool is_misnamed = is_jpeg && files::format_of(path) != files::Format::kJpeg;
  std::optional<Picture> picture = is_misnamed ? std::nullopt : files::decode(bytes, fault);
  if (!picture)
    result = {Outcome::kMissingPicture, is_misnamed ? "the file is a JPEG, which its name does not say" : fault};
  return picture;
}

// The result has an outcome and a message. `difference` is set if the sizes are the same.
Result compare(const Picture& frame, const std::string& path, Tolerance tolerance,
               std::optional<Difference>& difference) {
  Result result;
  bool is_jpeg = false;
  const std::optional<Picture> expected = read_expected(path, is_jpeg, result);
  if (!expected) return result;
  if (expected->width != frame.width || expected->height != frame.height) {
    return {Outcome::kDiffers, "the frame is " + size_in_words(frame) + ", and the file " + size_in_words(*expected)};
  }
  // A JPEG has lost detail, so the frame is made to lose the same.
  std::string fault;
  const auto as_jpeg = is_jpeg ? files::decode(files::encode(frame, files::Format::kJpeg), fault) : std::nullopt;
  difference.emplace(as_jpeg ? *as_jpeg : frame, *expected, tolerance.per_channel);
  if (difference->count * 100'000'000 > difference->area() * tolerance.percent_of_pixels) {
    result = {Outcome::kDiffers, difference->in_words()};
  }
  result.differing_pixels = difference->count;
  return result;
}

void leave_evidence(std::string_view bytes, const std::string& path, Result& result) {
  const Result saving = save_bytes(bytes, path);
  if (saving.passed()) return result.files.push_back(path);
  result.message += "; " + path + " could not be written: " + saving.message;
}

Result update(std::string_view bytes, const std::string& path) {
  files::make_folders_for(path);
  Result result = save_bytes(bytes, path);
  if (result.passed()) result.message = "updated";
  return result;
}

}  // namespace

Result save_picture(const Picture& picture, const std::string& path) {
  return save_bytes(files::encode(picture, files::format_of(path)), path);
}

Result save_bytes(std::string_view bytes, const std::string& path) {
  if (const int error = files::replace_file(path, bytes)) return {Outcome::kError, std::strerror(error)};
  return {.files = {path}};
}

// Removes what an earlier run left, and returns the start of those files' names. A file may be expected several times.
std::string Expectations::begin_check(const std::string& path) {
  const int check = ++checks_[path];
  std::string stem = settings_.failure_stem(path);
  if (check > 1) stem.append(".").append(std::to_string(check));
  for (const char* ending : {".actual.png", ".difference.png", ".actual.gif"}) std::remove((stem + ending).c_str());
  if (settings_.out) files::make_folders_for(stem);
  return stem;
}

bool Expectations::may_update(const std::string& path) {
  return settings_.updates && checks_[path] == 1 && !saved_.contains(path);
}

Result Expectations::check_picture(const Picture& frame, const std::string& path, Tolerance tolerance) {
  const std::string stem = begin_check(path);
  std::optional<Difference> difference;
  Result result = compare(frame, path, tolerance, difference);
  if (result.passed()) return result;
  if (may_update(path)) return update(files::encode(frame, files::format_of(path)), path);
  leave_evidence(files::encode(frame, files::Format::kPng), stem + ".actual.png", result);
  if (difference)
    leave_evidence(files::encode(difference->picture, files::Format::kPng), stem + ".difference.png", result);
  return result;
}

Result Expectations::check_film(std::string_view film, const std::string& path) {
  const std::string stem = begin_check(path);
  Result result;
  if (std::string bytes; read_expected_bytes(path, bytes, result)) {
    if (bytes == film) return result;
    const bool is_whole = files::format_of_content(bytes) == files::Format::kGif && bytes.back() == ';';
    result = is_whole ? Result{Outcome::kDiffers, "the film differs"}
                      : Result{Outcome::kMissingPicture, "the file is damaged, or is not a GIF"};
  }
  if (may_update(path)) return update(film, path);
  leave_evidence(film, stem + ".actual.gif", result);
  return result;
}

}  // namespace pinhole::capture
