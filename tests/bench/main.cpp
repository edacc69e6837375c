// bench: times the scenes and the chores, as timing.h says.
#include "bench/timing.h"

namespace {

int time_scene(const Scene& scene, char** argv) {
  Timing timing(argv, scene.accumulates);
  const auto whole_frame = [draw = scene.set_up(timing.size)](int n) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw(n);
    glFinish();
  };
  whole_frame(0);
  timing.save_first_frame();
  return timing.time_and_report(whole_frame);
}

}  // namespace

int main(int argc, char** argv) {
  for (const auto& [group, scenes] : {std::pair{"scenes", all_scenes()}, {"chores", all_chores()}}) {
    for (const Scene& scene : scenes) {
      if (argc == 1) std::printf("%s %s %dx%d\n", scene.name, group, scene.usual_size.width, scene.usual_size.height);
      if (argc == Timing::kArguments && scene.name == std::string(argv[1])) return time_scene(scene, argv);
    }
  }
  return argc == 1 ? 0 : 2;
}
