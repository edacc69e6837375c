#include "files/film.h"

#include <algorithm>
#include <cstring>
#include <new>
#include <stdexcept>
#include <utility>

#include "files/giflib.h"
#include "files/palette.h"

namespace pinhole::files {

#ifdef PINHOLE_GIFLIB
namespace {

// In memory, giflib fails for no other reason.
void require_memory(bool succeeded) {
  if (!succeeded) throw std::bad_alloc();
}

int append_to_string(GifFileType* gif, const GifByteType* bytes, int count) try {
  static_cast<std::string*>(gif->UserData)->append(reinterpret_cast<const char*>(bytes), count);
  return count;
} catch (const std::bad_alloc&) {
  return 0;
}

}  // namespace

Film::~Film() {
  if (gif_) EGifCloseFile(gif_, nullptr);
}

void Film::open() {
  constexpr char kLoops[] = "NETSCAPE2.0", kForEver[] = {1, 0, 0};
  require_memory((gif_ = EGifOpen(&bytes_, append_to_string, nullptr)));
  EGifSetGifVersion(gif_, true);
  require_memory(EGifPutScreenDesc(gif_, 0, 0, 8, 0, nullptr) &&
                 EGifPutExtensionLeader(gif_, APPLICATION_EXT_FUNC_CODE) &&
                 EGifPutExtensionBlock(gif_, sizeof kLoops - 1, kLoops) &&
                 EGifPutExtensionBlock(gif_, sizeof kForEver, kForEver) && EGifPutExtensionTrailer(gif_));
}

void Film::write_pending(int64_t until, bool is_erased) {
  constexpr int kShortestDelay = 2;  // browsers make anything shorter a tenth of a second
  if (!gif_) open();
  const int delay = static_cast<int>(std::clamp<int64_t>(until - pending_since_, kShortestDelay, UINT16_MAX));
  const GraphicsControlBlock control = {is_erased ? DISPOSE_BACKGROUND : DISPOSE_DO_NOT, false, delay,
                                        NO_TRANSPARENT_COLOR};
  GifByteType extension[4];
  const int length = static_cast<int>(EGifGCBToExtension(&control, extension));

  IndexedPicture indexed = reduce_colors(*pending_);
  GifColorType colors[IndexedPicture::kMostColors];
  std::memcpy(colors, indexed.palette.data(), sizeof colors);
  const ColorMapObject map = {IndexedPicture::kMostColors, 8, false, colors};
  require_memory(EGifPutExtension(gif_, GRAPHICS_EXT_FUNC_CODE, length, extension) &&
                 EGifPutImageDesc(gif_, 0, 0, pending_->width, pending_->height, false, &map) &&
                 EGifPutLine(gif_, indexed.indices.data(), static_cast<int>(indexed.indices.size())));
  width_ = std::max(width_, pending_->width);
  height_ = std::max(height_, pending_->height);
  if (bytes_.size() > kMostBytes)
    throw std::length_error("a film may take 512 MB at most; film less, or a smaller window");
}

void Film::add(std::shared_ptr<const Picture> picture, int64_t time) {
  if (pending_ && *pending_ == *picture) return;
  if (pending_) write_pending(time, picture->width < pending_->width || picture->height < pending_->height);
  pending_ = std::move(picture);
  pending_since_ = time;
}

std::string Film::finish(int64_t time) {
  write_pending(time, false);
  require_memory(EGifCloseFile(std::exchange(gif_, nullptr), nullptr) && bytes_.back() == ';');
  // The window may have grown, so the size that follows the signature is filled in last (GIF89a, section 18).
  size_t at = std::strlen("GIF89a");
  for (const int byte : {width_, width_ >> 8, height_, height_ >> 8}) bytes_[at++] = static_cast<char>(byte);
  return std::move(bytes_);
}
#else
Film::~Film() { static_cast<void>(gif_), static_cast<void>(pending_since_ + width_ + height_); }
// NOLINTNEXTLINE(performance-unnecessary-value-param): with giflib, it is kept
void Film::add(std::shared_ptr<const Picture> /*picture*/, int64_t /*time*/) {
  throw std::runtime_error(obstacle_to_films());
}
std::string Film::finish(int64_t /*time*/) { throw std::runtime_error(obstacle_to_films()); }
#endif

}  // namespace pinhole::files
