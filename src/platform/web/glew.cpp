// GLEW's functions. Emscripten's own ask WebGL for its extensions.
#include <GL/glew.h>

#include <cstdio>
#include <cstring>
#include <string>

#include "platform/present/toolkit.h"

namespace {

const GLubyte* as_bytes(const char* text) { return reinterpret_cast<const GLubyte*>(text); }

// GLEW names a version as if it were an extension, such as GL_VERSION_1_5.
bool has_version_or_extension(const std::string& name) {
  std::pair<int, int> wanted, offered;
  const auto* version = reinterpret_cast<const char*>(glGetString(GL_VERSION));
  if (std::sscanf(name.c_str(), "GL_VERSION_%1d_%1d", &wanted.first, &wanted.second) != 2) {
    return pinhole::platform::has_extension(name.c_str());
  }
  return version && std::sscanf(version, "%1d.%1d", &offered.first, &offered.second) == 2 && wanted <= offered;
}

}  // namespace

GLenum glewInit() { return pinholeGetCurrentContext() ? GLEW_OK : GLEW_ERROR_NO_GL_VERSION; }

GLboolean glewGetExtension(const char* name) { return pinhole::platform::has_extension(name); }

GLboolean glewIsSupported(const char* names) try {
  while (names && *(names += std::strspn(names, " \t\r\n"))) {
    const size_t length = std::strcspn(names, " \t\r\n");
    if (!has_version_or_extension({names, length})) return GL_FALSE;
    names += length;
  }
  return GL_TRUE;
} catch (const std::bad_alloc&) {
  return GL_FALSE;
}

const GLubyte* glewGetErrorString(GLenum error) {
  if (error == GLEW_OK) return as_bytes("No error");
  return as_bytes(error == GLEW_ERROR_NO_GL_VERSION ? "Missing GL version" : "Unknown error");
}

// Emscripten's header is that of GLEW 1.10.0.
const GLubyte* glewGetString(GLenum name) {
  constexpr const char* kVersion[] = {"1.10.0", "1", "10", "0"};
  return name >= GLEW_VERSION && name <= GLEW_VERSION_MICRO ? as_bytes(kVersion[name - GLEW_VERSION]) : nullptr;
}
