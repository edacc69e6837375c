"""What Python's users of OpenGL need, beyond finding Pinhole's libraries under the usual names."""
from __future__ import annotations

import ctypes.util
import importlib
import os
import sys
from typing import Any

from . import _libraries
from ._imports import after_import


def redirect_find_library() -> None:
    """pyglet loads what this function returns, and conda's returns the whole path of conda's library."""
    usual = ctypes.util.find_library
    stand_ins = set(_libraries.stand_in_names())

    def find_library(name: str) -> str | None:
        return f"lib{name}.so" if f"lib{name}.so" in stand_ins else usual(name)

    ctypes.util.find_library = find_library


def widen_pyopengls_platform() -> None:
    """PyOpenGL settles on one of GLX, EGL and OSMesa as it is imported, and asks that alone for the current context and
    for functions. It would then refuse vertex arrays in a Canvas, GLUT after MuJoCo, and MuJoCo's EGL after itself."""
    def patch(module: Any) -> None:
        platform, egl = module.PLATFORM, ctypes.CDLL("libEGL.so.1")
        usual_address = platform.getExtensionProcedure
        egl_address = ctypes.CFUNCTYPE(ctypes.c_void_p, ctypes.c_char_p)(("eglGetProcAddress", egl))
        platform.EGL = egl
        platform.getExtensionProcedure = lambda name: (egl_address if name.startswith(b"egl") else usual_address)(name)
        for holder in module, platform:
            holder.GetCurrentContext = holder.CurrentContextIsValid = _libraries.core().pinholeGetCurrentContext

    # To import it now would settle that before the program, or MuJoCo, has set PYOPENGL_PLATFORM.
    after_import("OpenGL.platform", patch)


def choose_mujocos_back_end() -> None:
    """MuJoCo, gymnasium and dm_control would open a window by GLFW. EGL needs no display."""
    if os.environ.get("MUJOCO_GL"):
        return
    # MuJoCo has no Renderer if its back end disagrees with a platform that the user has chosen for PyOpenGL.
    platform = os.environ.get("PYOPENGL_PLATFORM", "").lower() or "egl"
    os.environ["MUJOCO_GL"] = platform if platform in ("egl", "osmesa") else "glfw"

    # An earlier `import mujoco` has loaded no OpenGL, but has read that variable, in a module that has moved over time.
    for name in "mujoco.rendering.classic.gl_context", "mujoco.gl_context":
        if name in sys.modules:
            setattr(sys.modules["mujoco"], "GLContext", importlib.reload(sys.modules[name]).GLContext)
