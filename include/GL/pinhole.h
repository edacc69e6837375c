/* Pinhole's own interface: contexts, and the surfaces that they draw on.
 *
 *   PinholeConfig config = pinholeDefaultConfig();
 *   PinholeContext* context = pinholeCreateContext(&config, NULL);
 *   PinholeSurface* surface = pinholeCreateSurface(&config, 640, 480);
 *   pinholeMakeCurrent(context, surface, surface);
 *   ... any OpenGL calls ...
 *   pinholeSavePng(surface, GL_FRONT, "picture.png");
 *   pinholeDestroyContext(context);
 *   pinholeDestroySurface(surface);
 *
 * A function that fails returns NULL or GL_FALSE and changes nothing; pinholeGetFailure says why. */
#ifndef PINHOLE_H
#define PINHOLE_H

#include <GL/gl.h>
#include <GL/pinhole_api.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The greatest width and height of a surface. */
#define PINHOLE_MAX_SIZE 16384

typedef struct PinholeContext PinholeContext;
typedef struct PinholeSurface PinholeSurface;
typedef struct PinholeBinding PinholeBinding;

/* The buffers of a surface. Each field asks for a buffer by being other than 0. */
typedef struct PinholeConfig {
  GLboolean alpha;         /* 8 bits, beside 8 each of red, green and blue */
  GLboolean depth;         /* 24 bits */
  GLboolean stencil;       /* 8 bits */
  GLboolean accumulation;  /* 16 bits a channel */
  GLboolean multisample;   /* 4 samples a pixel */
  GLboolean double_buffer; /* a back buffer, which is where drawing goes at first */
  GLboolean color_index;   /* 8-bit indices in the red channel, in place of colours */
  GLboolean debug;         /* for a context: start with GL_DEBUG_OUTPUT enabled */
} PinholeConfig;

/* The order of a pixel's bytes in memory. PINHOLE_RGB_565 is one 16-bit word with red at the top, and PINHOLE_INDEX
 * one byte. */
typedef enum PinholeFormat {
  PINHOLE_RGBA,
  PINHOLE_BGRA,
  PINHOLE_ARGB,
  PINHOLE_RGB,
  PINHOLE_BGR,
  PINHOLE_RGB_565,
  PINHOLE_INDEX
} PinholeFormat;

/* Pixels in memory, as wide and as high as their surface. */
typedef struct PinholeImage {
  void* pixels;     /* the first row in memory */
  ptrdiff_t stride; /* bytes from one row to the next; 0 for rows with no gap */
  PinholeFormat format;
  GLboolean top_down; /* the first row is the top one, as in a window; otherwise the bottom one, as in OpenGL */
} PinholeImage;

typedef void (*PinholeCallback)(void* user);
typedef void (*PinholeProc)(void);

/* Why the calling thread's last failed call failed. */
PINHOLE_API const char* pinholeGetFailure(void);

/* The library's version, such as "0.1.0". */
PINHOLE_API const char* pinholeGetVersion(void);

/* Alpha, depth, stencil and accumulation; one colour buffer. A buffer takes no memory until it is used. */
PINHOLE_API PinholeConfig pinholeDefaultConfig(void);

/* The gl* function of this name. For one that Pinhole knows but does not offer, a function that sets
 * GL_INVALID_OPERATION; for any other name, NULL. */
PINHOLE_API PinholeProc pinholeGetProcAddress(const char* name);

/* How often drawing has been lost in this process because memory ran out. Each loss also sets GL_OUT_OF_MEMORY. */
PINHOLE_API unsigned long pinholeGetLossCount(void);

/* How often the calling thread has called glFinish, as a program does to time its drawing. */
PINHOLE_API unsigned long pinholeGetFinishCount(void);

/* How often the calling thread has slept or blocked, other than to wait for Pinhole's workers. It is 0 except on Linux.
 */
PINHOLE_API unsigned long pinholeGetSleepCount(void);

/* Has each line that the library prints on standard error given to `listener` too, on the thread that prints it. There
 * is one listener, or none if it is NULL. A capture sets it, for its report. */
PINHOLE_API void pinholeSetMessageListener(void (*listener)(const char* message));

/* ---- Contexts ---- */

/* `config` may be NULL for the default. With `share`, the two contexts have the same textures, display lists, buffer
 * objects and renderbuffers. */
PINHOLE_API PinholeContext* pinholeCreateContext(const PinholeConfig* config, PinholeContext* share);

/* The same for OpenGL ES 1.1, whose functions GLES/gl.h declares. Fails if `color_index` is set. */
PINHOLE_API PinholeContext* pinholeCreateEsContext(const PinholeConfig* config, PinholeContext* share);

/* If the context is current on the calling thread it is released first. If it is current on another, it lives until
 * that thread releases it. NULL is ignored. */
PINHOLE_API void pinholeDestroyContext(PinholeContext* context);

/* Sends the calling thread's OpenGL calls to `context`, after finishing the work of the one before. NULL releases
 * it. Both surfaces may be NULL, for drawing into framebuffer objects alone. The first surface that a context draws on
 * sets its viewport and scissor box. Fails if the context is current on another thread, or if it and a surface
 * disagree about `color_index`. */
PINHOLE_API GLboolean pinholeMakeCurrent(PinholeContext* context, PinholeSurface* draw, PinholeSurface* read);

/* The same, but the context may still be current on other threads, and stays so. The program must see to it that
 * only one thread at a time uses it. */
PINHOLE_API GLboolean pinholeTakeCurrent(PinholeContext* context, PinholeSurface* draw, PinholeSurface* read);

PINHOLE_API PinholeContext* pinholeGetCurrentContext(void);

/* For code that borrows a thread, whose context may be one of GLX, EGL, OSMesa or GLUT. The first notes the thread's
 * context and surfaces, or that it has none. The second makes them current again, or none if the context has been
 * destroyed since; it frees `binding`, even if it fails as pinholeMakeCurrent does. */
PINHOLE_API PinholeBinding* pinholeSaveCurrent(void);
PINHOLE_API GLboolean pinholeRestoreCurrent(PinholeBinding* binding);

/* Copies the groups of state that `mask` names, as glPushAttrib names them. `to` must not be current, and
 * must be of the same API. */
PINHOLE_API GLboolean pinholeCopyContext(PinholeContext* from, PinholeContext* to, GLbitfield mask);

/* Calls `run` as if it were an OpenGL command: now, or if a display list is being made, whenever that is called. So a
 * library's drawing can depend on the state at that time. `release`, if not NULL, is called when `run` will be called
 * no more, even if this fails; it must not call OpenGL. */
PINHOLE_API GLboolean pinholeRunAsCommand(PinholeCallback run, PinholeCallback release, void* user);

/* ---- Surfaces ----
 * Each of these first finishes what the calling thread's context has drawn. `buffer` is GL_FRONT or GL_BACK. */

/* `config` may be NULL for the default. Width and height run from 0 to PINHOLE_MAX_SIZE. All buffers start as zeros. */
PINHOLE_API PinholeSurface* pinholeCreateSurface(const PinholeConfig* config, int width, int height);

/* A surface that is current lives until it no longer is, but its callbacks end here. NULL is ignored. */
PINHOLE_API void pinholeDestroySurface(PinholeSurface* surface);

/* Has the surface act as if it had no depth buffer, until glClear first clears that. */
PINHOLE_API void pinholeHideDepthUntilCleared(PinholeSurface* surface);

/* A new size empties every buffer and lets go of attached memory. The viewport stays as it is. */
PINHOLE_API GLboolean pinholeResizeSurface(PinholeSurface* surface, int width, int height);

PINHOLE_API void pinholeGetSurfaceSize(const PinholeSurface* surface, int* width, int* height);

/* The buffers that it has now. */
PINHOLE_API PinholeConfig pinholeGetSurfaceConfig(const PinholeSurface* surface);

/* Makes the caller's memory a colour buffer, with the contents that it has. The picture is in it after glFinish, and
 * between then and the next drawing call the caller may change it too. The memory must last until it is replaced or the
 * surface is resized or gone; `release`, if not NULL, is called with `user` when Pinhole has no more use for it. */
PINHOLE_API GLboolean pinholeAttachImage(PinholeSurface* surface, GLenum buffer, const PinholeImage* image,
                                         PinholeCallback release, void* user);

/* The same, for when the old memory may be gone already. It is not touched again, and nothing is finished first:
 * drawing that still waits, on any thread, goes to the new memory. With NULL for `image`, that is the surface's own. */
PINHOLE_API GLboolean pinholeReplaceImage(PinholeSurface* surface, GLenum buffer, const PinholeImage* image,
                                          PinholeCallback release, void* user);

/* Where a colour buffer is now: good until the surface is swapped, resized or given other memory. `buffer` may also
 * be GL_DEPTH, for 32-bit words with depth in the low 24 bits and stencil in the high 8. */
PINHOLE_API GLboolean pinholeGetImage(PinholeSurface* surface, GLenum buffer, PinholeImage* image);

/* Shows the back buffer's picture in the front buffer, by exchanging their memory. To OpenGL the back buffer seems to
 * keep its picture; it is copied only if the next frame does not begin by clearing it. Does nothing more than finish
 * on a surface with one buffer. */
PINHOLE_API void pinholeSwapBuffers(PinholeSurface* surface);

/* The same, but worker threads may still be drawing the frame when this returns, and while the caller issues the next.
 * It sets `front` to the new front buffer, and then `show` is called once, when the picture is complete there. That may
 * be on any thread, so `show` must not call Pinhole or OpenGL. glFlush, glFinish, the next swap and any function that
 * needs the surface's pixels wait until `show` has returned. Fails unless there are workers, and the calling thread's
 * context draws on the surface and shares its objects with no other; pinholeSwapBuffers then serves. */
PINHOLE_API GLboolean pinholeQueueSwap(PinholeSurface* surface, PinholeImage* front, PinholeCallback show, void* user);

/* For a surface that stands for a window. Either callback may be NULL, and may use the surface functions.
 * `show_front` is called by glFlush and glFinish, and when the context is released, if the front buffer was drawn on.
 * `check_size` is the place to resize the surface. It is called on the drawing thread when a frame begins or all its
 * colour is cleared, and by glViewport and reads until the frame holds more than clears. So it loses no drawing. */
PINHOLE_API void pinholeSetSurfaceCallbacks(PinholeSurface* surface, PinholeCallback show_front,
                                            PinholeCallback check_size, void* user);

/* How often glClear has been given the surface's colour. A new picture usually begins so. */
PINHOLE_API unsigned long pinholeGetClearCount(const PinholeSurface* surface);

/* Writes a colour buffer as an 8-bit RGB PNG. Fails if drawing has been lost since the surface was last cleared. */
PINHOLE_API GLboolean pinholeSavePng(PinholeSurface* surface, GLenum buffer, const char* path);

/* ---- Looking into the pipeline ----
 * These work on the calling thread's context, and not between glBegin and glEnd. */

/* The planes that can cut a vertex off. GL_CLIP_PLANEi is PINHOLE_OUTSIDE_PLANE0 << i. */
#define PINHOLE_OUTSIDE_LEFT 0x01
#define PINHOLE_OUTSIDE_RIGHT 0x02
#define PINHOLE_OUTSIDE_BOTTOM 0x04
#define PINHOLE_OUTSIDE_TOP 0x08
#define PINHOLE_OUTSIDE_NEAR 0x10
#define PINHOLE_OUTSIDE_FAR 0x20
#define PINHOLE_OUTSIDE_PLANE0 0x40

typedef struct PinholeVertexTrace {
  GLfloat eye[4];     /* after the modelview matrix */
  GLfloat clip[4];    /* after the projection */
  GLfloat ndc[3];     /* after the divide by w; not finite if w is 0 */
  GLfloat window[3];  /* after the viewport and the depth range */
  GLbitfield outside; /* 0 for a vertex in view */
} PinholeVertexTrace;

/* Takes a point through the geometry stage under the present state, as glVertex4f would, but draws nothing. */
PINHOLE_API GLboolean pinholeTraceVertex(GLfloat x, GLfloat y, GLfloat z, GLfloat w, PinholeVertexTrace* trace);

/* Has the frame inspector show the next matrix call under this name and with up to 16 arguments, as it shows gluLookAt.
 * It goes into display lists. Unless PINHOLE_INSPECT is set, it does nothing. */
PINHOLE_API void pinholeNameMatrix(const char* name, int count, const GLdouble* arguments);

/* Primitives are counted as points, line segments and triangles, and on a multisampled surface fragments as samples. */
typedef enum PinholeCounter {
  PINHOLE_VERTICES, /* transformed; one that several primitives share may count once */
  PINHOLE_PRIMITIVES,
  PINHOLE_PRIMITIVES_CLIPPED, /* cut by a plane, and drawn in part */
  PINHOLE_PRIMITIVES_OUTSIDE, /* cut away whole */
  PINHOLE_PRIMITIVES_CULLED,
  PINHOLE_FRAGMENTS, /* rasterized within the scissor box */
  PINHOLE_FRAGMENTS_FAILED_ALPHA,
  PINHOLE_FRAGMENTS_FAILED_STENCIL,
  PINHOLE_FRAGMENTS_FAILED_DEPTH,
  PINHOLE_FRAGMENTS_PASSED
} PinholeCounter;

/* Counting is off at first, unless PINHOLE_DEBUG is set. It slows drawing, and changes no picture. */
PINHOLE_API GLboolean pinholeSetCounting(GLboolean on);

/* A count for the latest whole frame; 0 if counting is off. A frame ends at pinholeSwapBuffers, or on a surface with
 * one buffer also at a glFlush or glFinish that follows some drawing. */
PINHOLE_API unsigned long pinholeGetCounter(PinholeCounter counter);

#ifdef __cplusplus
}
#endif

#endif
