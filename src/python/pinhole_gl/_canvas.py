"""A context with no window, whose picture is an array."""
from __future__ import annotations

import ctypes
import operator
import os
import weakref
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from ._libraries import core
from ._use import use

if TYPE_CHECKING:
    import numpy
    from numpy.typing import NDArray

GL_DEPTH_BUFFER_BIT, GL_FRONT, GL_DEPTH = 0x100, 0x404, 0x1801
MAX_SIZE = 16384  # PINHOLE_MAX_SIZE
MAX_DEPTH = 0xFFFFFF
Result = TypeVar("Result")


class _Image(ctypes.Structure):  # PinholeImage
    _fields_ = [("pixels", ctypes.c_void_p), ("stride", ctypes.c_ssize_t), ("format", ctypes.c_int),
                ("top_down", ctypes.c_ubyte)]


def _checked(result: Result) -> Result:
    if not result:
        raise RuntimeError(core().pinholeGetFailure().decode())
    return result


class Canvas:
    """An OpenGL context with colour, alpha, depth, stencil and accumulation buffers. Making one calls use().

    It is current inside `with`, after which the thread has its earlier context back. Its picture and its state last
    from one `with` to the next.
    """

    def __init__(self, width: int, height: int) -> None:
        self._size = width, height = operator.index(width), operator.index(height)
        if not (1 <= width <= MAX_SIZE and 1 <= height <= MAX_SIZE):
            raise ValueError(f"a canvas has from 1 to {MAX_SIZE} pixels a side, not {width}×{height}")
        use()
        self._earlier_bindings: list[int] = []
        # At exit, another thread or a later handler may still be drawing, and the memory goes anyway.
        self._surface = _checked(core().pinholeCreateSurface(None, width, height))
        weakref.finalize(self, core().pinholeDestroySurface, self._surface).atexit = False
        self._context = _checked(core().pinholeCreateContext(None, None))
        weakref.finalize(self, core().pinholeDestroyContext, self._context).atexit = False
        with self:
            core().glClear(GL_DEPTH_BUFFER_BIT)  # a new buffer holds zeros, behind which nothing would show

    def __enter__(self) -> Canvas:
        earlier = _checked(core().pinholeSaveCurrent())
        if not core().pinholeMakeCurrent(self._context, self._surface, self._surface):
            core().pinholeRestoreCurrent(earlier)
            raise RuntimeError(core().pinholeGetFailure().decode())
        self._earlier_bindings.append(earlier)
        return self

    def __exit__(self, *exception: object) -> None:
        _checked(core().pinholeRestoreCurrent(self._earlier_bindings.pop()))

    def __reduce__(self) -> str:
        raise TypeError("a Canvas can't be copied or pickled, but its color and depth can")

    @property
    def color(self) -> NDArray[numpy.uint8]:
        """A copy of the picture: red, green and blue in the shape (height, width, 3), with the top row first."""
        return self._words(GL_FRONT).view("uint8").reshape(self._size[1], self._size[0], 4)[..., :3].copy()

    @property
    def depth(self) -> NDArray[numpy.float32]:
        """A copy of the window depths, from 0 at the near plane to 1 at the far one, in the shape (height, width)."""
        return ((self._words(GL_DEPTH) & MAX_DEPTH) / MAX_DEPTH).astype("float32")

    def _words(self, buffer: int) -> NDArray[numpy.uint32]:
        """A copy of a buffer's pixels, with the top row first."""
        import numpy

        image = _Image()
        _checked(core().pinholeGetImage(self._surface, buffer, ctypes.byref(image)))
        width, height = self._size
        rows = numpy.ctypeslib.as_array(ctypes.cast(image.pixels, ctypes.POINTER(ctypes.c_uint32)),
                                        (height, image.stride // 4))[:, :width]
        return (rows if image.top_down else rows[::-1]).copy()

    def _repr_png_(self) -> bytes:
        """What a notebook shows."""
        import tempfile  # It is slow to import, and most processes have no use for it.

        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "canvas.png")
            _checked(core().pinholeSavePng(self._surface, GL_FRONT, os.fsencode(path)))
            return path.read_bytes()
