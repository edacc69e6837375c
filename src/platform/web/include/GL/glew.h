/* Emscripten's GLEW header, over Pinhole's OpenGL headers. That one claims OpenGL 2.1 whatever the context has. */
#ifndef PINHOLE_GLEW_H
#define PINHOLE_GLEW_H
#pragma clang system_header

#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES
#endif
#ifndef NO_SDL_GLEXT
#define NO_SDL_GLEXT
#endif
#include <GL/gl.h>
#include_next <GL/glew.h>

#undef GLEW_VERSION_2_0
#undef GLEW_VERSION_2_1
#define GLEW_VERSION_2_0 glewIsSupported("GL_VERSION_2_0")
#define GLEW_VERSION_2_1 glewIsSupported("GL_VERSION_2_1")

#endif
