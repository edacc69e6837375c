// A stream of OpenGL ES calls. The first byte picks the kind of surface.
#include "support/canvas.h"
#include "support/es_call_stream.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  if (size == 0) return 0;
  const auto flag = [&](int bit) -> GLboolean { return data[0] >> bit & 1; };
  const Canvas canvas(70, 67, {.alpha = flag(0), .depth = flag(1), .stencil = flag(2), .multisample = flag(3)});
  play_es_calls(canvas.surface, {data + 1, size - 1}, Manners::Wild);
  return 0;
}
