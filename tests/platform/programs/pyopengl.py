"""PyOpenGL, through GLX or, if PYOPENGL_PLATFORM says so, through OSMesa. It checks its own pixels."""
import ctypes
import os

from OpenGL import GL

if os.environ.get("PYOPENGL_PLATFORM") == "osmesa":
    from OpenGL import osmesa
    memory = (ctypes.c_ubyte * (64 * 48 * 4))()
    assert osmesa.OSMesaMakeCurrent(osmesa.OSMesaCreateContext(GL.GL_RGBA, None), memory, GL.GL_UNSIGNED_BYTE, 64, 48)
else:
    from OpenGL import GLX
    from OpenGL.raw.GLX import _types
    xlib = ctypes.CDLL("libX11.so.6")
    xlib.XOpenDisplay.restype = ctypes.POINTER(_types.Display)
    display = xlib.XOpenDisplay(None)
    config = GLX.glXChooseFBConfig(display, 0, (ctypes.c_int * 1)(0), ctypes.byref(ctypes.c_int()))[0]
    size = (ctypes.c_int * 5)(GLX.GLX_PBUFFER_WIDTH, 64, GLX.GLX_PBUFFER_HEIGHT, 48, 0)
    context = GLX.glXCreateNewContext(display, config, GLX.GLX_RGBA_TYPE, None, True)
    assert GLX.glXMakeCurrent(display, GLX.glXCreatePbuffer(display, config, size), context)

GL.glColor3f(0, 0, 1)
GL.glRectf(-1, -1, 1, 0)
assert GL.glReadPixels(0, 0, 1, 1, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE) == b"\0\0\xff\xff"
print(GL.glGetString(GL.GL_RENDERER).decode())
