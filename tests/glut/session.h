// GLUT with no display, for the length of a test.
#pragma once

#include <GL/freeglut.h>

#include <cstdio>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

// Keeps the warnings, and turns a fatal error into an exception.
class Session {
 public:
  explicit Session(std::vector<const char*> words = {"test"}) : arguments(std::move(words)) {
    setenv("PINHOLE_FRAMES", "1000000000", 1);
    unsetenv("PINHOLE_CAPTURE");
    glutInitWarningFuncUcall([](const char* format, va_list values,
                                void* self) { static_cast<Session*>(self)->warnings_ += text(format, values) + '\n'; },
                             this);
    glutInitErrorFunc([](const char* format, va_list values) { throw std::runtime_error(text(format, values)); });
    int count = static_cast<int>(arguments.size());
    glutInit(&count, const_cast<char**>(arguments.data()));
    arguments.resize(count);
  }
  ~Session() {
    glutExit();
    glutInitWarningFunc(nullptr);
  }

  // Whether there has been a warning since the last call that has these words in it.
  bool warned(const char* words = ":") { return std::exchange(warnings_, "").find(words) != std::string::npos; }

  static int window() {
    const int id = glutCreateWindow("test");
    glutDisplayFunc([] {});
    return id;
  }

  std::vector<const char*> arguments;

 private:
  static std::string text(const char* format, va_list values) {
    char buffer[512];
    std::vsnprintf(buffer, sizeof buffer, format, values);
    return buffer;
  }

  std::string warnings_;
};
