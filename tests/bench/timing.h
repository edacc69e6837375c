// What the benchmark's programs share: their command line, the clock, and what they print.
//
// PROGRAM lists its scenes, each with its group and usual size. PROGRAM SCENE WIDTH HEIGHT LOAD SECONDS PICTURE times
// one on whichever libOSMesa is loaded, and saves its first frame's RGBA bytes. It prints the median frame and the time
// to the first in ms, peak memory in MB, and the renderer.
#pragma once

#include <GL/osmesa.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <string>
#include <vector>

#include "bench/scenes.h"

class Timing {
 public:
  static constexpr int kArguments = 7;

  Timing(char** argv, bool accumulates)
      : size({std::atoi(argv[2]), std::atoi(argv[3]), std::strtof(argv[4], nullptr)}),
        seconds_(std::strtod(argv[5], nullptr)),
        picture_(argv[6]),
        pixels_(size_t{4} * size.width * size.height),
        start_(milliseconds()),
        context_(OSMesaCreateContextExt(OSMESA_RGBA, 24, 0, accumulates ? 16 : 0, nullptr)) {
    if (!context_ || !OSMesaMakeCurrent(context_, pixels_.data(), GL_UNSIGNED_BYTE, size.width, size.height))
      std::exit(1);
  }
  ~Timing() { OSMesaDestroyContext(context_); }

  void save_first_frame() {
    first_frame_ = milliseconds() - start_;
    std::ofstream(picture_, std::ios::binary).write(pixels_.data(), static_cast<std::streamsize>(pixels_.size()));
  }

  // Returns the exit status.
  int time_and_report(const DrawFrame& whole_frame) const {
    std::vector<double> times;
    const double stop = milliseconds() + 1000 * seconds_;
    while (times.size() < 5 || milliseconds() < stop) {
      const double before = milliseconds();
      whole_frame(static_cast<int>(times.size()) + 1);
      times.push_back(milliseconds() - before);
    }
    std::ranges::sort(times);
    std::printf("%g %g %g %s\n", times[times.size() / 2], first_frame_, peak_megabytes(), glGetString(GL_RENDERER));
    return glGetError() != GL_NO_ERROR;
  }

  const SceneSize size;

 private:
  static double milliseconds() {
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
  }

  static double peak_megabytes() {
    std::ifstream status("/proc/self/status");
    double kilobytes = 0;
    for (std::string word; status >> word;) {
      if (word == "VmHWM:") status >> kilobytes;
    }
    return kilobytes / 1024;
  }

  const double seconds_;
  const std::string picture_;
  std::vector<char> pixels_;
  const double start_;
  OSMesaContext context_;
  double first_frame_ = 0;
};
