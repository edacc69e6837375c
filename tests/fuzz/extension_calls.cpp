// A stream of calls of the imaging subset and the wider extensions. The first byte picks the kind of surface.
#include "support/canvas.h"
#include "support/extension_call_stream.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  if (size == 0) return 0;
  const auto flag = [&](int bit) -> GLboolean { return data[0] >> bit & 1; };
  const Canvas canvas(
      70, 67,
      {.alpha = flag(0), .depth = true, .stencil = true, .multisample = flag(1), .color_index = data[0] >= 240});
  play_extension_calls({data + 1, size - 1}, Manners::Wild);
  glFinish();
  return 0;
}
