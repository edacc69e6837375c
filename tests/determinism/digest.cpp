// Prints a hash of the colour, depth and stencil of each benchmark scene and chore, of seeded streams of core, ES and
// extension calls, and of seeded frames of many passes.
// digest [STREAMS]
#include <cstdio>

#include "bench/scenes.h"
#include "determinism/passes.h"
#include "support/call_stream.h"
#include "support/canvas.h"
#include "support/es_call_stream.h"
#include "support/extension_call_stream.h"

namespace {

// `answers` is a hash of what queries have read.
void print_digest(const char* name, int number, const Canvas& canvas, uint64_t answers = 0) {
  std::printf("%s %d", name, number);
  for (const GLenum buffer : {GL_FRONT, GL_DEPTH}) {
    PinholeImage image = {};
    if (!pinholeGetImage(canvas.surface, buffer, &image)) std::exit(1);
    uint64_t hash = answers;
    for (int i = 0; i < canvas.width * canvas.height; ++i) {
      hash = (hash ^ hash >> 31 ^ static_cast<const uint32_t*>(image.pixels)[i]) * 0x9E3779B97F4A7C15;
    }
    std::printf(" %016llx", static_cast<unsigned long long>(hash));
  }
  std::puts("");
}

PinholeConfig accumulating_config() {
  PinholeConfig config = pinholeDefaultConfig();
  config.accumulation = true;
  return config;
}

}  // namespace

int main(int argc, char** argv) {
  for (const auto scenes : {all_scenes(), all_chores()}) {
    for (const Scene& scene : scenes) {
      const Canvas canvas(427, 240, accumulating_config());
      const DrawFrame draw = scene.set_up({canvas.width, canvas.height, 0.2f});
      glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
      draw(3);
      print_digest(scene.name, 0, canvas);
    }
  }
  const int count = argc > 1 ? std::atoi(argv[1]) : 200;
  for (int seed = 0; seed < count / 4; ++seed) {
    PinholeConfig config = accumulating_config();
    config.multisample = seed % 3 == 2;
    config.alpha = seed % 2;
    const Canvas canvas(seed % 4 ? 203 : 320, seed % 4 ? 150 : 256, config);
    std::printf("passes %d %016llx\n", seed,
                static_cast<unsigned long long>(play_passes(seed, canvas.width, canvas.height)));
  }
  for (int seed = 0; seed < count / 4; ++seed) {
    const Canvas canvas(201, 150, {.alpha = seed % 2 == 0, .depth = true, .multisample = seed % 5 == 4});
    play_es_calls(canvas.surface, seeded_bytes(seed, 2000), Manners::Sensible);
    print_digest("es", seed, canvas);
  }
  for (int seed = 0; seed < count / 4; ++seed) {
    PinholeConfig config = pinholeDefaultConfig();
    config.multisample = seed % 5 == 4;
    const Canvas canvas(201, 150, config);
    glClear(GL_DEPTH_BUFFER_BIT);
    print_digest("extensions", seed, canvas, play_extension_calls(seeded_bytes(seed, 4000), Manners::Sensible));
  }
  for (int seed = 0; seed < count; ++seed) {
    PinholeConfig config = pinholeDefaultConfig();
    config.multisample = seed % 5 == 4;
    config.color_index = seed % 25 == 3;
    const Canvas canvas(201, 150, config);
    glClear(GL_DEPTH_BUFFER_BIT);
    play_calls(seeded_bytes(seed, 3000), Manners::Sensible);
    print_digest("stream", seed, canvas);
  }
}
