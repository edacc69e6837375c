// The benchmark's scenes, in plain OpenGL 1.3.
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
};

std::span<const Scene> all_scenes();
