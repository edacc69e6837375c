// The three views that every page has, and their parts, for the pages' own panels.
#pragma once

#include "explorer/example.h"

namespace pinhole::explorer {

// NDC is left-handed. Seen through this, the scene in it is not a mirror image.
inline const Mat4d kFlipZ = Mat4d::scaling({1, 1, -1});

constexpr const char* kNoVolume = "These matrices leave no finite view volume.";

void draw_world(const Frame& frame, Rect area);
void draw_ndc(const Frame& frame, Rect area);
void draw_picture(const Frame& frame, Rect area);

// The example's meshes and, in the second, its camera and view volume too.
void draw_meshes(const Frame& frame, Stage& stage);
void draw_scene_and_camera(const Frame& frame, Stage& stage);

// The scene inside the view volume, after `warp` has acted on its eye coordinates.
void draw_warped(const Frame& frame, Rect area, const Mat4d& onlooker, const Mat4d& warp);

// Adds what the example has of its own to one of the three views.
void decorate(const Frame& frame, Stage& stage, Space space);
void label_ends(Stage& stage, const Volume& volume);

// Marks the example's vertex, and lets a click choose another. With an orbit, a drag turns it and the wheel zooms.
void make_live(const Frame& frame, Stage& stage, Orbit* orbit);
// The same, for a caller that will add the hotspot itself.
Hotspot live_hotspot(const Frame& frame, Stage& stage, Orbit* orbit);

// Draws handles on the near and far planes, and has a drag that begins on one of them move it.
void make_planes_draggable(const Frame& frame, Stage& stage, Hotspot& hotspot);

}  // namespace pinhole::explorer
