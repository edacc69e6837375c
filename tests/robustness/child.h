// Runs part of a test in a process of its own.
#pragma once

#include <sys/wait.h>
#include <unistd.h>

#include <fstream>
#include <functional>
#include <string>

#include "support/canvas.h"

// Whether `check` returned true there, without crashing or hanging.
inline bool holds_in_child(const std::function<bool()>& check) {
  const pid_t child = fork();
  if (child == 0) {
    alarm(120);
    _exit(check() ? 0 : 1);
  }
  int status = -1;
  waitpid(child, &status, 0);
  return status == 0;
}

// A number from the kernel's account of this process; memory is in kB.
inline long status_of_self(const std::string& label) {
  std::ifstream status("/proc/self/status");
  long value = -1;
  for (std::string word; status >> word;) {
    if (word == label) status >> value;
  }
  return value;
}

// Enough to be shared among threads, on a large canvas.
inline bool draws_a_frame(const Canvas& canvas, Rgba rgba = kGreen) {
  color(rgba);
  glBegin(GL_POINTS);
  for (int i = 0; i < 20000; ++i) glVertex2f(0, 0);
  glEnd();
  cover();
  return canvas.count(rgba) == canvas.width * canvas.height;
}
