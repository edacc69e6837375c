// SDL's OpenGL attributes and contexts, as pinhole_sdl.h renames them.
#include <GL/pinhole_sdl.h>

#include <cstring>

#include "support/catch.h"

namespace {

struct Video {
  Video() {
    SDL_setenv("PINHOLE_FRAMES", "1000000000", 1);
    SDL_setenv("SDL_VIDEODRIVER", "dummy", 1);
    SDL_Init(SDL_INIT_VIDEO);
    SDL_GL_ResetAttributes();
    for (SDL_Window*& window : windows) window = SDL_CreateWindow("test", 0, 0, 16, 8, SDL_WINDOW_OPENGL);
  }
  ~Video() {
    SDL_GL_DeleteContext(SDL_GL_GetCurrentContext());
    for (SDL_Window* window : windows) SDL_DestroyWindow(window);
    SDL_Quit();
  }

  SDL_Window* windows[2];
};

int attribute(SDL_GLattr name) {
  int value = -1;
  SDL_GL_GetAttribute(name, &value);
  return value;
}

}  // namespace

TEST_CASE("A context has the buffers that were asked for") {
  const Video video;
  SDL_GL_SetAttribute(SDL_GL_STENCIL_SIZE, 1);
  SDL_GL_SetAttribute(SDL_GL_MULTISAMPLESAMPLES, 8);
  REQUIRE(SDL_GL_CreateContext(video.windows[0]));
  CHECK(std::strncmp(reinterpret_cast<const char*>(glGetString(GL_RENDERER)), "Pinhole", 7) == 0);
  CHECK(attribute(SDL_GL_STENCIL_SIZE) == 8);
  CHECK(attribute(SDL_GL_DEPTH_SIZE) == 24);
  CHECK(attribute(SDL_GL_ALPHA_SIZE) == 0);
  CHECK(attribute(SDL_GL_MULTISAMPLESAMPLES) == 4);
  CHECK(SDL_GL_ExtensionSupported("GL_ARB_multitexture"));
  CHECK(SDL_GL_GetProcAddress("glBindBuffer"));
  CHECK(SDL_GL_SetSwapInterval(0) == 0);
  CHECK(SDL_GL_GetSwapInterval() == 0);
}

TEST_CASE("A request for what Pinhole lacks fails in SDL's way") {
  const Video video;
  const auto [name, value] = GENERATE(table<SDL_GLattr, int>({{SDL_GL_CONTEXT_MAJOR_VERSION, 3},
                                                              {SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_ES},
                                                              {SDL_GL_STEREO, 1}}));
  CHECK_FALSE(SDL_GL_CreateContext(nullptr));
  SDL_GL_SetAttribute(name, value);
  CHECK_FALSE(SDL_GL_CreateContext(video.windows[0]));
  CHECK(std::strstr(SDL_GetError(), "Pinhole"));
  CHECK(SDL_GL_SetSwapInterval(1) == -1);
}

TEST_CASE("Contexts share objects, move between windows and outlive them") {
  Video video;
  SDL_GLContext first = SDL_GL_CreateContext(video.windows[0]);
  const GLuint list = glGenLists(1);
  SDL_GL_SetAttribute(SDL_GL_SHARE_WITH_CURRENT_CONTEXT, 1);
  SDL_GLContext second = SDL_GL_CreateContext(video.windows[1]);
  CHECK(glIsList(list));
  SDL_GL_DeleteContext(first);
  SDL_DestroyWindow(video.windows[1]);
  video.windows[1] = nullptr;
  CHECK_FALSE(SDL_GL_GetCurrentWindow());
  REQUIRE(SDL_GL_MakeCurrent(video.windows[0], second) == 0);
  glClearColor(1, 0, 0, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  SDL_GL_SwapWindow(video.windows[0]);
  CHECK((*static_cast<Uint32*>(SDL_GetWindowSurface(video.windows[0])->pixels) & 0xFFFFFF) == 0xFF0000);
}

TEST_CASE("The end of SDL's video takes its windows and resets the attributes") {
  Video video;
  SDL_GL_SetAttribute(SDL_GL_STENCIL_SIZE, 8);
  SDL_GLContext context = SDL_GL_CreateContext(video.windows[0]);

  SDL_InitSubSystem(SDL_INIT_VIDEO);
  SDL_QuitSubSystem(SDL_INIT_VIDEO);  // it has another user yet
  REQUIRE(SDL_GL_GetCurrentWindow() == video.windows[0]);
  glClearColor(0, 1, 0, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  SDL_GL_SwapWindow(video.windows[0]);
  CHECK((*static_cast<Uint32*>(SDL_GetWindowSurface(video.windows[0])->pixels) & 0xFFFFFF) == 0xFF00);

  SECTION("SDL_Quit") { SDL_Quit(); }
  SECTION("SDL_QuitSubSystem") { SDL_QuitSubSystem(SDL_INIT_VIDEO); }
  SECTION("SDL_VideoQuit") { SDL_VideoQuit(); }
  video.windows[0] = video.windows[1] = nullptr;
  CHECK_FALSE(SDL_GL_GetCurrentWindow());
  CHECK_FALSE(SDL_GL_GetCurrentContext());
  CHECK(attribute(SDL_GL_STENCIL_SIZE) == 0);
  SDL_GL_DeleteContext(context);
}
