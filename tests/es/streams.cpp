// OpenGL ES through GL/pinhole.h, with absurd input.
#include "support/catch.h"
#include "support/es_call_stream.h"

TEST_CASE("Wild streams of ES calls draw, and leave a context that can be destroyed") {
  int drawn = 0;
  for (uint32_t seed = 0; seed < 200; ++seed) {
    const PinholeConfig config = {.alpha = seed % 2 == 0, .depth = true, .multisample = seed % 4 == 0};
    PinholeSurface* const surface = pinholeCreateSurface(&config, 70, 67);
    play_es_calls(surface, seeded_bytes(seed, 2000), Manners::Wild);
    PinholeImage image = {};
    REQUIRE(pinholeGetImage(surface, GL_FRONT, &image));
    const std::span pixels(static_cast<const uint32_t*>(image.pixels), size_t{70} * 67);
    drawn += std::ranges::any_of(pixels, [&](uint32_t pixel) { return pixel != pixels[0]; });
    pinholeDestroySurface(surface);
  }
  CHECK(drawn > 150);
}

TEST_CASE("An ES context has no colour indices, and takes no state from a desktop one") {
  const PinholeConfig indexed = {.color_index = true};
  CHECK(pinholeCreateEsContext(&indexed, nullptr) == nullptr);
  PinholeContext *const desktop = pinholeCreateContext(nullptr, nullptr), *const es =
                                                                              pinholeCreateEsContext(nullptr, desktop);
  CHECK_FALSE(pinholeCopyContext(desktop, es, GL_ENABLE_BIT));
  pinholeDestroyContext(desktop);
  pinholeDestroyContext(es);
}
