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
 * unless the program is being captured. */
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

/* The rest are SDL's own, except under capture, so include this header wherever they are called too. Then time is a
 * virtual clock that each swap moves on to the next 60th of a second, and a wait that nothing can end ends the capture.
 */
PINHOLE_API Uint32 pinholeSdlGetTicks(void);
PINHOLE_API Uint64 pinholeSdlGetTicks64(void);
PINHOLE_API Uint64 pinholeSdlGetPerformanceCounter(void);
PINHOLE_API void pinholeSdlDelay(Uint32 milliseconds);
PINHOLE_API int pinholeSdlWaitEvent(SDL_Event* event);
PINHOLE_API int pinholeSdlWaitEventTimeout(SDL_Event* event, int milliseconds);
PINHOLE_API SDL_TimerID pinholeSdlAddTimer(Uint32 interval, SDL_TimerCallback callback, void* user);
PINHOLE_API SDL_bool pinholeSdlRemoveTimer(SDL_TimerID id);

/* Under capture there is no display. The newest window has the focus, and the only input is a script's. */
PINHOLE_API int pinholeSdlPollEvent(SDL_Event* event);
PINHOLE_API Uint32 pinholeSdlGetWindowFlags(SDL_Window* window);
PINHOLE_API SDL_Window* pinholeSdlGetKeyboardFocus(void);
PINHOLE_API SDL_Window* pinholeSdlGetMouseFocus(void);
PINHOLE_API Uint32 pinholeSdlGetMouseState(int* x, int* y);
PINHOLE_API Uint32 pinholeSdlGetRelativeMouseState(int* x, int* y);
PINHOLE_API int pinholeSdlSetRelativeMouseMode(SDL_bool is_relative);
PINHOLE_API SDL_bool pinholeSdlGetRelativeMouseMode(void);
PINHOLE_API void pinholeSdlWarpMouseInWindow(SDL_Window* window, int x, int y);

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
#define SDL_WaitEventTimeout pinholeSdlWaitEventTimeout
#define SDL_AddTimer pinholeSdlAddTimer
#define SDL_RemoveTimer pinholeSdlRemoveTimer
#define SDL_PollEvent pinholeSdlPollEvent
#define SDL_GetWindowFlags pinholeSdlGetWindowFlags
#define SDL_GetKeyboardFocus pinholeSdlGetKeyboardFocus
#define SDL_GetMouseFocus pinholeSdlGetMouseFocus
#define SDL_GetMouseState pinholeSdlGetMouseState
#define SDL_GetRelativeMouseState pinholeSdlGetRelativeMouseState
#define SDL_SetRelativeMouseMode pinholeSdlSetRelativeMouseMode
#define SDL_GetRelativeMouseMode pinholeSdlGetRelativeMouseMode
#define SDL_WarpMouseInWindow pinholeSdlWarpMouseInWindow
#endif

#endif
