/* The OSMesa interface: OpenGL drawn into the caller's memory, with no window system.
 *
 *   OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
 *   OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, width, height);
 *   ... any OpenGL calls ...
 *   glFinish();
 *   OSMesaDestroyContext(context);
 */
#ifndef OSMESA_H
#define OSMESA_H

#include <GL/gl.h>
#include <GL/pinhole_api.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The edition of the interface, which programs test before they use its later functions. */
#define OSMESA_MAJOR_VERSION 11
#define OSMESA_MINOR_VERSION 2
#define OSMESA_PATCH_VERSION 0

/* Formats: the order of a pixel's channels in memory. */
#define OSMESA_BGRA 0x1
#define OSMESA_ARGB 0x2
#define OSMESA_BGR 0x4
#define OSMESA_RGB_565 0x5
#define OSMESA_RGB GL_RGB
#define OSMESA_RGBA GL_RGBA
#define OSMESA_COLOR_INDEX GL_COLOR_INDEX

/* For OSMesaPixelStore and OSMesaGetIntegerv. */
#define OSMESA_ROW_LENGTH 0x10 /* pixels from one row to the next; 0, the default, for the width */
#define OSMESA_Y_UP 0x11       /* 1, the default, if the first row is the bottom one; 0 if it is the top one */

/* For OSMesaGetIntegerv. */
#define OSMESA_WIDTH 0x20
#define OSMESA_HEIGHT 0x21
#define OSMESA_FORMAT 0x22
#define OSMESA_TYPE 0x23
#define OSMESA_MAX_WIDTH 0x24
#define OSMESA_MAX_HEIGHT 0x25

/* For OSMesaCreateContextAttribs, beside OSMESA_FORMAT. */
#define OSMESA_DEPTH_BITS 0x30
#define OSMESA_STENCIL_BITS 0x31
#define OSMESA_ACCUM_BITS 0x32
#define OSMESA_PROFILE 0x33
#define OSMESA_CORE_PROFILE 0x34
#define OSMESA_COMPAT_PROFILE 0x35
#define OSMESA_CONTEXT_MAJOR_VERSION 0x36
#define OSMESA_CONTEXT_MINOR_VERSION 0x37

typedef struct osmesa_context* OSMesaContext;
typedef void (*OSMESAproc)(void);

/* A context with depth and stencil buffers, or NULL. With `share`, the two have the same textures and display lists. */
PINHOLE_API OSMesaContext OSMesaCreateContext(GLenum format, OSMesaContext share);

/* A context with those buffers whose size is above 0. They get 24, 8 and 16 bits, whatever the size. */
PINHOLE_API OSMesaContext OSMesaCreateContextExt(GLenum format, GLint depth_bits, GLint stencil_bits, GLint accum_bits,
                                                 OSMesaContext share);

/* `attributes` holds pairs of a name and a value, then 0. The format defaults to OSMESA_RGBA and the sizes to 0.
 * Returns NULL for the core profile, or a version above 1.5 or PINHOLE_GL_VERSION. */
PINHOLE_API OSMesaContext OSMesaCreateContextAttribs(const int* attributes, OSMesaContext share);

PINHOLE_API void OSMesaDestroyContext(OSMesaContext context);

/* Sends the calling thread's OpenGL calls to `context`, and its picture to `buffer` at each glFlush and glFinish.
 * `type` is GL_UNSIGNED_SHORT_5_6_5 for OSMESA_RGB_565 and GL_UNSIGNED_BYTE for OSMESA_COLOR_INDEX. The other formats
 * take GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT or GL_FLOAT, and are drawn with 8 bits a channel in each case.
 * The context may still be current on another thread that no longer draws. A buffer may be freed before the context is
 * destroyed or given another; releasing the context, or changing to another, flushes it.
 * NULL for both `context` and `buffer` releases the current context. */
PINHOLE_API GLboolean OSMesaMakeCurrent(OSMesaContext context, void* buffer, GLenum type, GLsizei width,
                                        GLsizei height);

PINHOLE_API OSMesaContext OSMesaGetCurrentContext(void);

/* These two act on the current context. */
PINHOLE_API void OSMesaPixelStore(GLint name, GLint value);
PINHOLE_API void OSMesaGetIntegerv(GLint name, GLint* value);

/* The buffer that the context was last made current with. */
PINHOLE_API GLboolean OSMesaGetColorBuffer(OSMesaContext context, GLint* width, GLint* height, GLint* format,
                                           void** buffer);

/* A copy of the depth buffer, good until the next such call, with the colour buffer's order of rows and no gaps.
 * A value has 2 bytes if 16 bits or fewer were asked for, and no stencil. Otherwise it has 4: depth in the low 24
 * bits and stencil in the high 8. */
PINHOLE_API GLboolean OSMesaGetDepthBuffer(OSMesaContext context, GLint* width, GLint* height, GLint* bytes_per_value,
                                           void** buffer);

/* The gl* or OSMesa* function of this name, or NULL. */
PINHOLE_API OSMESAproc OSMesaGetProcAddress(const char* name);

/* These two have no effect: colours are always clamped to [0, 1], and there are no filters. */
PINHOLE_API void OSMesaColorClamp(GLboolean enable);
PINHOLE_API void OSMesaPostprocess(OSMesaContext context, const char* filter, unsigned enable);

#ifdef __cplusplus
}
#endif

#endif
