// bench-mujoco: times MuJoCo's own renderer at its default quality, as timing.h says. A frame is what a camera
// observation costs: the scene drawn off screen, and its RGB and depth read back. The physics is done beforehand.
#include <mujoco/mujoco.h>

#include "bench/timing.h"

int main(int argc, char** argv) {
  if (argc == 1) return std::puts("mujoco-640 mujoco 640x480\nmujoco-84 mujoco 84x84") < 0;
  if (argc != Timing::kArguments) return 2;
  char error[1000] = "";
  mjModel* const model = mj_loadXML(MODEL, nullptr, error, sizeof error);
  if (!model) return std::fprintf(stderr, "%s\n", error), 1;
  std::vector<mjData*> poses(20);
  for (size_t i = 0; i < poses.size(); ++i) {
    poses[i] = i ? mj_copyData(nullptr, model, poses[i - 1]) : mj_makeData(model);
    for (int step = 0; step < 10; ++step) mj_step(model, poses[i]);
  }

  Timing timing(argv, false);
  const mjrRect viewport = {0, 0, timing.size.width, timing.size.height};
  model->vis.global.offwidth = viewport.width;
  model->vis.global.offheight = viewport.height;
  mjvCamera camera = {.type = mjCAMERA_FIXED};
  mjvOption option;
  mjvScene scene;
  mjrContext context;
  mjv_defaultOption(&option);
  mjv_defaultScene(&scene);
  mjr_defaultContext(&context);
  mjv_makeScene(model, &scene, 1000);
  mjr_makeContext(model, &context, mjFONTSCALE_100);
  mjr_setBuffer(mjFB_OFFSCREEN, &context);

  std::vector<float> depth(static_cast<size_t>(viewport.width) * viewport.height);
  std::vector<unsigned char> rgb(3 * depth.size());
  const auto whole_frame = [&](int n) {
    mjv_updateScene(model, poses[n % poses.size()], &option, nullptr, &camera, mjCAT_ALL, &scene);
    mjr_render(viewport, &scene, &context);
    mjr_readPixels(rgb.data(), depth.data(), viewport, &context);
  };
  whole_frame(0);
  mjr_setBuffer(mjFB_WINDOW, &context);
  for (const GLenum capability : {GL_DEPTH_TEST, GL_TEXTURE_2D}) glDisable(capability);
  mjr_drawPixels(rgb.data(), nullptr, viewport, &context);
  glFinish();
  timing.save_first_frame();
  mjr_setBuffer(mjFB_OFFSCREEN, &context);
  return timing.time_and_report(whole_frame);
}
