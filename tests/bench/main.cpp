// bench SCENE WIDTH HEIGHT LOAD SECONDS PICTURE: times one scene on whichever libOSMesa is loaded, and saves its first
// frame's RGBA bytes. Prints the median frame and the time to the first in ms, peak memory in MB, and the renderer.
#include <GL/osmesa.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <string>
#include <vector>

#include "bench/scenes.h"

namespace {

double milliseconds() {
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

double peak_megabytes() {
  std::ifstream status("/proc/self/status");
  double kilobytes = 0;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:") status >> kilobytes;
  }
  return kilobytes / 1024;
}

}  // namespace

int main(int argc, char** argv) {
  const auto scenes = all_scenes();
  const auto scene =
      std::ranges::find_if(scenes, [&](const Scene& one) { return argc == 7 && one.name == std::string(argv[1]); });
  if (scene == scenes.end()) {
    for (const Scene& one : scenes) std::puts(one.name);
    return argc == 1 ? 0 : 2;
  }
  const SceneSize size = {std::atoi(argv[2]), std::atoi(argv[3]), std::strtof(argv[4], nullptr)};
  std::vector<char> pixels(size_t{4} * size.width * size.height);

  const double start = milliseconds();
  OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 0, 0, nullptr);
  if (!context || !OSMesaMakeCurrent(context, pixels.data(), GL_UNSIGNED_BYTE, size.width, size.height)) return 1;
  const DrawFrame draw = scene->set_up(size);
  const auto time_frame = [&](int n) {
    const double before = milliseconds();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw(n);
    glFinish();
    return milliseconds() - before;
  };
  time_frame(0);
  const double first_frame = milliseconds() - start;
  std::ofstream(argv[6], std::ios::binary).write(pixels.data(), static_cast<std::streamsize>(pixels.size()));

  std::vector<double> times;
  const double stop = milliseconds() + 1000 * std::strtod(argv[5], nullptr);
  while (times.size() < 5 || milliseconds() < stop) times.push_back(time_frame(static_cast<int>(times.size())));
  std::ranges::sort(times);
  std::printf("%g %g %g %s\n", times[times.size() / 2], first_frame, peak_megabytes(), glGetString(GL_RENDERER));
  const bool failed = glGetError() != GL_NO_ERROR;
  OSMesaDestroyContext(context);
  return failed;
}
