"""generate_headers.py REGISTRY GL_H GLEXT_H: writes GL/gl.h and GL/glext.h.

The two are divided as on any Linux system, so that a program that declares its own pointers to later functions still
compiles.
"""
from __future__ import annotations

import sys
from pathlib import Path

from registry import Feature, Registry

IN_GL_H = ["GL_VERSION_1_0", "GL_VERSION_1_1", "GL_VERSION_1_2", "GL_VERSION_1_3", "GL_ARB_imaging",
           "GL_ARB_multitexture"]

CREDIT = """/* Generated for Pinhole from the OpenGL API registry.
 * The registry is copyright The Khronos Group Inc., under the Apache License 2.0. */
"""

# In both headers, since a loader such as glad takes the place of gl.h and defines none of them.
LINKAGE = """
#ifndef GLAPI
#if defined(_WIN32) && defined(PINHOLE_EXPORTING)
#define GLAPI extern __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define GLAPI extern __attribute__((visibility("default")))
#else
#define GLAPI extern
#endif
#endif
#ifndef GLAPIENTRY
#ifdef _WIN32
#define GLAPIENTRY __stdcall
#else
#define GLAPIENTRY
#endif
#endif
#if defined(_WIN32) && !defined(APIENTRY)
/* In the very words of windows.h, which may come later. */
#ifndef WINAPI
#define WINAPI __stdcall
#endif
#define APIENTRY WINAPI
#endif
#ifndef APIENTRY
#define APIENTRY GLAPIENTRY
#endif
#ifndef APIENTRYP
#define APIENTRYP APIENTRY *
#endif
#ifndef GLAPIENTRYP
#define GLAPIENTRYP GLAPIENTRY *
#endif
"""

GL_H_TYPES = LINKAGE + """
typedef void GLvoid;
typedef signed char GLbyte;
typedef unsigned char GLubyte, GLboolean;
typedef short GLshort;
typedef unsigned short GLushort;
typedef int GLint, GLsizei;
typedef unsigned int GLuint, GLenum, GLbitfield;
typedef float GLfloat, GLclampf;
typedef double GLdouble, GLclampd;
"""

# Names that Linux's GL/gl.h has and the registry lacks, or has for OpenGL ES alone.
GL_H_UNREGISTERED = """
#define GL_ALL_CLIENT_ATTRIB_BITS GL_CLIENT_ALL_ATTRIB_BITS
#define GL_ALPHA_BLEND_EQUATION_ATI 0x883D
#define GL_DEPTH_STENCIL_MESA 0x8750
#define GL_UNSIGNED_INT_24_8_MESA 0x8751
#define GL_UNSIGNED_INT_8_24_REV_MESA 0x8752
#define GL_UNSIGNED_SHORT_15_1_MESA 0x8753
#define GL_UNSIGNED_SHORT_1_15_REV_MESA 0x8754

typedef void (APIENTRYP PFNGLBLENDEQUATIONSEPARATEATIPROC)(GLenum modeRGB, GLenum modeA);
typedef void (APIENTRYP PFNGLEGLIMAGETARGETTEXTURE2DOESPROC)(GLenum target, void *image);
typedef void (APIENTRYP PFNGLEGLIMAGETARGETRENDERBUFFERSTORAGEOESPROC)(GLenum target, void *image);
"""

GLEXT_H_TYPES = LINKAGE + """
#define GL_GLEXT_VERSION 20220505

typedef char GLchar, GLcharARB;
typedef unsigned short GLhalf, GLhalfARB, GLhalfNV;
typedef unsigned int GLhandleARB;
typedef int32_t GLfixed;
typedef int64_t GLint64, GLint64EXT;
typedef uint64_t GLuint64, GLuint64EXT;
typedef ptrdiff_t GLintptr, GLintptrARB, GLsizeiptr, GLsizeiptrARB, GLvdpauSurfaceNV;
typedef void *GLeglImageOES, *GLeglClientBufferEXT;
typedef struct __GLsync *GLsync;
struct _cl_context;
struct _cl_event;
typedef void (APIENTRY *GLDEBUGPROC)(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                                     const GLchar *message, const void *userParam);
typedef GLDEBUGPROC GLDEBUGPROCARB;
typedef void (APIENTRY *GLDEBUGPROCAMD)(GLuint id, GLenum category, GLenum severity, GLsizei length,
                                        const GLchar *message, void *userParam);
typedef void (APIENTRY *GLVULKANPROCNV)(void);
"""


class Writer:
    """Declares each name once, under the first feature that requires it."""

    def __init__(self, registry: Registry) -> None:
        self.registry = registry
        self.declared: set[str] = set()

    def fresh(self, names: tuple[str, ...]) -> list[str]:
        result = [name for name in dict.fromkeys(names) if name not in self.declared]
        self.declared.update(result)
        return result

    def section(self, feature: Feature, optional_prototypes: bool) -> str:
        commands = [self.registry.commands[name] for name in self.fresh(feature.commands)]
        lines = [f"#ifndef {feature.name}", f"#define {feature.name} 1"]
        lines += [f"#define {name} {self.registry.enums[name]}" for name in self.fresh(feature.enums)]
        if feature.name not in IN_GL_H[:2]:  # loaders declare the pointer types of OpenGL 1.1 themselves
            lines += [f"typedef {c.result} (APIENTRYP PFN{c.name.upper()}PROC)({c.declarations});" for c in commands]
        prototypes = [f"GLAPI {c.result} APIENTRY {c.name}({c.declarations});" for c in commands]
        if prototypes and optional_prototypes:
            prototypes = ["#ifdef GL_GLEXT_PROTOTYPES", *prototypes, "#endif"]
        return "\n".join(["", *lines, *prototypes, "#endif", ""])


def header(guard: str, before: str, body: str, after: str) -> str:
    return (f'{CREDIT}#ifndef {guard}\n#define {guard} 1\n{before}\n#ifdef __cplusplus\nextern "C" {{\n#endif\n'
            f"{body}\n#ifdef __cplusplus\n}}\n#endif\n{after}\n#endif\n")


def main() -> None:
    registry_path, gl_h, glext_h = map(Path, sys.argv[1:])
    registry = Registry(registry_path)
    writer = Writer(registry)
    early = "".join(writer.section(registry.features[name], False) for name in IN_GL_H)
    late = "".join(writer.section(feature, True) for name, feature in registry.features.items() if name not in IN_GL_H)
    gl_h.parent.mkdir(parents=True, exist_ok=True)
    gl_h.write_text(header("__gl_h_", "", GL_H_TYPES + early + GL_H_UNREGISTERED,
                           "\n#ifndef GL_GLEXT_LEGACY\n#include <GL/glext.h>\n#endif\n"))
    glext_h.write_text(header("__gl_glext_h_", "\n#include <GL/gl.h>\n#include <stddef.h>\n#include <stdint.h>\n",
                              GLEXT_H_TYPES + late, ""))


if __name__ == "__main__":
    main()
