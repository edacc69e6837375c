/* How Pinhole's headers declare a function. They can't use GLAPI, which GLEW and other loaders change or take away. */
#ifndef PINHOLE_API

#if defined(_WIN32) && defined(PINHOLE_EXPORTING)
#define PINHOLE_API extern __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define PINHOLE_API extern __attribute__((visibility("default")))
#else
#define PINHOLE_API extern
#endif

/* OpenGL's calling convention, which GLU's callbacks share. */
#ifdef _WIN32
#define PINHOLE_GL_CALL __stdcall
#else
#define PINHOLE_GL_CALL
#endif

#endif
