// giflib, which is opened when a film is first asked for.
#pragma once

#ifdef PINHOLE_GIFLIB
#include <gif_lib.h>

#include "os/imports.h"
#endif

namespace pinhole::files {

#ifdef PINHOLE_GIFLIB
// clang-format off
#define PINHOLE_EACH_GIFLIB_SYMBOL(X)                                                                                  \
  X(EGifCloseFile) X(EGifGCBToExtension) X(EGifOpen) X(EGifPutExtension) X(EGifPutExtensionBlock)                      \
  X(EGifPutExtensionLeader) X(EGifPutExtensionTrailer) X(EGifPutImageDesc) X(EGifPutLine) X(EGifPutScreenDesc)         \
  X(EGifSetGifVersion)
// clang-format on
PINHOLE_IMPORT(load_giflib, "libgif.so.7", PINHOLE_EACH_GIFLIB_SYMBOL)
#endif

// Null if films can be made, and otherwise the reason why not.
inline const char* obstacle_to_films() {
#ifdef PINHOLE_GIFLIB
  return load_giflib() ? nullptr : "a GIF needs giflib's libgif.so.7 (Debian: libgif7)";
#else
  return "a GIF needs a Pinhole that was built on Linux with giflib's header (Debian: libgif-dev)";
#endif
}

}  // namespace pinhole::files
