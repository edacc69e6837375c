// Prints a hash of the colour, depth and stencil of each benchmark scene, and of seeded streams of calls.
// digest [STREAMS]
#include <cstdio>

#include "bench/scenes.h"
#include "support/call_stream.h"
#include "support/canvas.h"

namespace {

void print_digest(const char* name, int number, const Canvas& canvas) {
  std::printf("%s %d", name, number);
  for (const GLenum buffer : {GL_FRONT, GL_DEPTH}) {
    PinholeImage image = {};
    if (!pinholeGetImage(canvas.surface, buffer, &image)) std::exit(1);
    uint64_t hash = 0;
    for (int i = 0; i < canvas.width * canvas.height; ++i) {
      hash = (hash ^ hash >> 31 ^ static_cast<const uint32_t*>(image.pixels)[i]) * 0x9E3779B97F4A7C15;
    }
    std::printf(" %016llx", static_cast<unsigned long long>(hash));
  }
  std::puts("");
}

}  // namespace

int main(int argc, char** argv) {
  for (const Scene& scene : all_scenes()) {
    const Canvas canvas(427, 240);
    const DrawFrame draw = scene.set_up({canvas.width, canvas.height, 0.2f});
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw(3);
    print_digest(scene.name, 0, canvas);
  }
  for (int seed = 0, count = argc > 1 ? std::atoi(argv[1]) : 200; seed < count; ++seed) {
    PinholeConfig config = pinholeDefaultConfig();
    config.multisample = seed % 5 == 4;
    config.color_index = seed % 25 == 3;
    const Canvas canvas(201, 150, config);
    glClear(GL_DEPTH_BUFFER_BIT);
    play_calls(seeded_bytes(seed, 3000), Manners::Sensible);
    print_digest("stream", seed, canvas);
  }
}
