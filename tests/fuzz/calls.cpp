// A stream of OpenGL calls. The first byte picks the kind of surface.
#include "support/call_stream.h"
#include "support/canvas.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  if (size == 0) return 0;
  const auto flag = [&](int bit) -> GLboolean { return data[0] >> bit & 1; };
  const Canvas canvas(70, 67, {flag(0), flag(1), flag(2), flag(3), flag(4), flag(5), flag(6), flag(7)});
  play_calls({data + 1, size - 1}, Manners::Wild);
  glFinish();
  return 0;
}
