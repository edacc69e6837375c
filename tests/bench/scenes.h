// What the benchmark draws, in plain OpenGL 1.5 with framebuffer objects.
#pragma once

#include <functional>
#include <span>

struct SceneSize {
  int width = 1280, height = 720;
  float load = 1;  // times the usual number of triangles, sprites or layers
};

// Draws frame n, between a glClear and a glFinish that are the caller's.
using DrawFrame = std::function<void(int n)>;

struct Scene {
  const char* name;
  DrawFrame (*set_up)(SceneSize size);  // in a fresh context
  SceneSize usual_size = {};
  bool accumulates = false;
};

// What games and demos draw.
std::span<const Scene> all_scenes();
// What tools, tests and simulators do. What a chore reads back decides something in its picture.
std::span<const Scene> all_chores();
