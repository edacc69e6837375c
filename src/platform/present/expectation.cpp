#include "platform/present/expectation.h"

#include <algorithm>
#include <cstdio>
#include <cstring>

#include "math/rect.h"
#include "os/settings.h"
#include "platform/present/png_reader.h"

namespace pinhole::platform {
namespace {

std::string size_in_words(const Picture& picture) {
  return std::to_string(picture.width()) + "x" + std::to_string(picture.height());
}

std::string color_in_words(const uint8_t* rgb) {
  char text[8];
  std::snprintf(text, sizeof text, "#%02x%02x%02x", rgb[0], rgb[1], rgb[2]);
  return text;
}

std::string place_in_words(int x, int y) {
  return std::string("(").append(std::to_string(x)) + ", " + std::to_string(y) + ")";
}

// Saves NAME.kind.png for NAME.png, and says so.
std::string save_beside(Picture& picture, const std::string& path, const std::string& kind) {
  const size_t dot = path.rfind('.');
  const bool has_ending = dot != std::string::npos && Setting(path.c_str() + dot).is(".png");
  const std::string name = path.substr(0, has_ending ? dot : path.size()) + "." + kind + ".png";
  const char* failure = picture.save(name);
  return "\n  " + kind + ": " + name + (failure ? std::string(" could not be written: ") + failure : "");
}

// Red where pixels differ, over a pale copy of the frame.
struct Difference {
  Difference(const Picture& frame, const Picture& expected) : picture(frame), box{frame.width(), frame.height(), 0, 0} {
    for (int y = 0; y < frame.height(); ++y) {
      for (int x = 0; x < frame.width(); ++x) {
        const uint8_t *is = frame.at(x, y), *wanted = expected.at(x, y);
        uint8_t* const shown = picture.at(x, y);
        if (std::equal(is, is + 3, wanted)) {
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

  Picture picture;
  math::Rect box;
  int64_t count = 0;
  std::string first;
};

}  // namespace

std::string compare_with_file(Picture& frame, const std::string& path) {
  std::string fault;
  const std::optional<Picture> expected = read_png(path, fault);
  if (expected && (expected->width() != frame.width() || expected->height() != frame.height()))
    fault = "the frame is " + size_in_words(frame) + ", and the file " + size_in_words(*expected);
  if (!fault.empty()) return fault + save_beside(frame, path, "actual");

  Difference difference(frame, *expected);
  if (difference.count == 0) return "";
  const math::Rect box = difference.box;
  fault = std::to_string(difference.count) + " of " + std::to_string(int64_t{frame.width()} * frame.height()) +
          (difference.count == 1 ? " pixels differs" : " pixels differ") + ", between " +
          place_in_words(box.x0, box.y0) + " and " + place_in_words(box.x1 - 1, box.y1 - 1) + " from the top left; " +
          difference.first;
  fault += save_beside(frame, path, "actual");
  return fault + save_beside(difference.picture, path, "difference");
}

}  // namespace pinhole::platform
