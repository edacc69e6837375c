"""Pinhole for Python: fixed-function OpenGL on the CPU, with no GPU, no display and no Mesa.

    import pinhole_gl; pinhole_gl.use()    # before anything loads OpenGL

Importing this package changes nothing.
"""
from ._canvas import Canvas
from ._use import use

__all__ = ["Canvas", "use"]
