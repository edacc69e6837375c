// An animated GIF, which is made in memory. First ask `obstacle_to_films`.
#pragma once

#include <memory>
#include <string>

#include "files/picture.h"

struct GifFileType;

namespace pinhole::files {

// Times are in hundredths of a second, as a GIF's are. The functions throw std::bad_alloc, or std::length_error once
// the film passes kMostBytes.
class Film {
 public:
  static constexpr size_t kMostBytes = size_t{512} << 20;

  Film() = default;
  ~Film();
  Film(const Film&) = delete;
  Film& operator=(const Film&) = delete;

  // A picture that is the same as the last one only makes that last longer.
  void add(std::shared_ptr<const Picture> picture, int64_t time);

  // Returns the file's bytes. There must have been a picture.
  std::string finish(int64_t time);

 private:
  void open();
  void write_pending(int64_t until, bool is_erased);

  GifFileType* gif_ = nullptr;
  std::string bytes_;
  std::shared_ptr<const Picture> pending_;  // a GIF gives a picture's duration first, so it waits for the next
  int64_t pending_since_ = 0;
  int width_ = 0, height_ = 0;  // the greatest so far
};

}  // namespace pinhole::files
