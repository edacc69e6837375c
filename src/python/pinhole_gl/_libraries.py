"""Pinhole's shared libraries, which are inside this package."""
from __future__ import annotations

import ctypes
import functools
import os
from pathlib import Path
from typing import Any

PREFIX = Path(__file__).resolve().parent
STAND_INS = PREFIX / "lib/pinhole"


def stand_in_names() -> list[str]:
    """Each name by which programs ask for OpenGL or one of its companions, such as libGL.so and libGL.so.1."""
    return sorted(path.name for path in STAND_INS.glob("lib*.so*") if not path.name.startswith("libpinhole"))


def is_anothers(name: str) -> bool:
    """Whether the process has a library of this name that does not lead to Pinhole."""
    try:
        return not hasattr(ctypes.CDLL(name, os.RTLD_NOLOAD), "pinholeGetVersion")
    except OSError:
        return False


def load_stand_ins() -> None:
    """From now on, whoever asks for one of those names gets Pinhole's library."""
    open_by_name = ctypes.CDLL(str(STAND_INS / "libpinhole-open.so")).pinhole_open_by_name
    open_by_name.restype = ctypes.c_char_p
    others = sorted({name.partition(".")[0] for name in stand_in_names() if is_anothers(name)})
    if others:
        raise RuntimeError(
            f"This process has already loaded another OpenGL ({', '.join(others)}), which can't be replaced. Call "
            "pinhole_gl.use() before the imports that load one, such as mujoco, dm_control, OpenGL, pyglet and cv2. In "
            "a notebook, restart the kernel first. Or start the script with: python -m pinhole_gl SCRIPT")
    for name in stand_in_names():
        failure = open_by_name(name.encode())
        if failure:
            raise RuntimeError(f"Pinhole's {name} did not load: {os.fsdecode(failure)}")


@functools.lru_cache(maxsize=None)
def core() -> ctypes.CDLL:
    """The functions of GL/pinhole.h and of OpenGL, once the stand-ins are loaded. A handle is an int, or None."""
    library = ctypes.CDLL("libOpenGL.so.0")
    pointer, integer, boolean = ctypes.c_void_p, ctypes.c_int, ctypes.c_ubyte
    signatures: dict[str, tuple[Any, ...]] = {  # the result, and then the parameters
        "pinholeCreateContext": (pointer, pointer, pointer),
        "pinholeCreateSurface": (pointer, pointer, integer, integer),
        "pinholeDestroyContext": (None, pointer),
        "pinholeDestroySurface": (None, pointer),
        "pinholeGetCurrentContext": (pointer,),
        "pinholeGetFailure": (ctypes.c_char_p,),
        "pinholeGetImage": (boolean, pointer, integer, pointer),
        "pinholeMakeCurrent": (boolean, pointer, pointer, pointer),
        "pinholeRestoreCurrent": (boolean, pointer),
        "pinholeSaveCurrent": (pointer,),
        "pinholeSavePng": (boolean, pointer, integer, ctypes.c_char_p),
    }
    for name, (result, *parameters) in signatures.items():
        function = getattr(library, name)
        function.restype, function.argtypes = result, parameters
    return library
