/* Moves an SDL2 program from the system's OpenGL to Pinhole.
 *
 * Include this in each file that makes windows or calls SDL_GL_* or SDL_Quit (or compile with -include
 * GL/pinhole_sdl.h), and link Pinhole::SDL2 (pkg-config: pinhole-sdl2). It renames those calls to the functions below,
 * each of which does what SDL's manual says of its namesake. Define PINHOLE_SDL_NO_RENAMING to call them by their own
 * names instead. */
#ifndef PINHOLE_SDL_H
#define PINHOLE_SDL_H

#include <GL/gl.h>
#include <GL/pinhole_api.h>
#include <SDL.h>

#ifdef __cplusplus
extern "C" {
#endif

/* SDL_WINDOW_OPENGL is not passed on, so SDL loads no OpenGL of its own. With that flag and no display, this fails
 * unless PINHOLE_FRAMES or PINHOLE_CAPTURE is set. */
PINHOLE_API SDL_Window* pinholeSdlCreateWindow(const char* title, int x, int y, int width, int height, Uint32 flags);
PINHOLE_API void pinholeSdlDestroyWindow(SDL_Window* window);

/* When SDL's video ends, so do its windows. None is current then, and the attributes have their defaults. */
PINHOLE_API void pinholeSdlQuit(void);
PINHOLE_API void pinholeSdlQuitSubSystem(Uint32 flags);
PINHOLE_API void pinholeSdlVideoQuit(void);

PINHOLE_API int pinholeSdlSetAttribute(SDL_GLattr attribute, int value);
PINHOLE_API int pinholeSdlGetAttribute(SDL_GLattr attribute, int* value);
PINHOLE_API void pinholeSdlResetAttributes(void);

/* The result is a PinholeContext. Fails for OpenGL 3 and later, a core profile, OpenGL ES and stereo. */
PINHOLE_API SDL_GLContext pinholeSdlCreateContext(SDL_Window* window);
PINHOLE_API void pinholeSdlDeleteContext(SDL_GLContext context);
PINHOLE_API int pinholeSdlMakeCurrent(SDL_Window* window, SDL_GLContext context);
PINHOLE_API SDL_GLContext pinholeSdlGetCurrentContext(void);
PINHOLE_API SDL_Window* pinholeSdlGetCurrentWindow(void);

PINHOLE_API void pinholeSdlSwapWindow(SDL_Window* window);
PINHOLE_API int pinholeSdlSetSwapInterval(int interval);
PINHOLE_API int pinholeSdlGetSwapInterval(void);
PINHOLE_API void pinholeSdlGetDrawableSize(SDL_Window* window, int* width, int* height);

PINHOLE_API int pinholeSdlLoadLibrary(const char* path);
PINHOLE_API void pinholeSdlUnloadLibrary(void);
PINHOLE_API void* pinholeSdlGetProcAddress(const char* name);
PINHOLE_API SDL_bool pinholeSdlExtensionSupported(const char* name);

/* These are SDL's own, except under capture. Then time is a virtual clock that each swap moves on to the next 60th of
 * a second, and a wait that no event ends within a real second ends the capture. */
PINHOLE_API Uint32 pinholeSdlGetTicks(void);
PINHOLE_API Uint64 pinholeSdlGetTicks64(void);
PINHOLE_API Uint64 pinholeSdlGetPerformanceCounter(void);
PINHOLE_API void pinholeSdlDelay(Uint32 milliseconds);
PINHOLE_API int pinholeSdlWaitEvent(SDL_Event* event);

#ifdef __cplusplus
}
#endif

#ifndef PINHOLE_SDL_NO_RENAMING
#define SDL_CreateWindow pinholeSdlCreateWindow
#define SDL_DestroyWindow pinholeSdlDestroyWindow
#define SDL_Quit pinholeSdlQuit
#define SDL_QuitSubSystem pinholeSdlQuitSubSystem
#define SDL_VideoQuit pinholeSdlVideoQuit
#define SDL_GL_SetAttribute pinholeSdlSetAttribute
#define SDL_GL_GetAttribute pinholeSdlGetAttribute
#define SDL_GL_ResetAttributes pinholeSdlResetAttributes
#define SDL_GL_CreateContext pinholeSdlCreateContext
#define SDL_GL_DeleteContext pinholeSdlDeleteContext
#define SDL_GL_MakeCurrent pinholeSdlMakeCurrent
#define SDL_GL_GetCurrentContext pinholeSdlGetCurrentContext
#define SDL_GL_GetCurrentWindow pinholeSdlGetCurrentWindow
#define SDL_GL_SwapWindow pinholeSdlSwapWindow
#define SDL_GL_SetSwapInterval pinholeSdlSetSwapInterval
#define SDL_GL_GetSwapInterval pinholeSdlGetSwapInterval
#define SDL_GL_GetDrawableSize pinholeSdlGetDrawableSize
#define SDL_GL_LoadLibrary pinholeSdlLoadLibrary
#define SDL_GL_UnloadLibrary pinholeSdlUnloadLibrary
#define SDL_GL_GetProcAddress pinholeSdlGetProcAddress
#define SDL_GL_ExtensionSupported pinholeSdlExtensionSupported
#define SDL_GetTicks pinholeSdlGetTicks
#define SDL_GetTicks64 pinholeSdlGetTicks64
#define SDL_GetPerformanceCounter pinholeSdlGetPerformanceCounter
#define SDL_Delay pinholeSdlDelay
#define SDL_WaitEvent pinholeSdlWaitEvent
#endif

#endif
