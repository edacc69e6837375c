"""Puts this process, and the Pythons that it starts, on Pinhole."""
import functools
import threading

from . import _children, _clients, _libraries

_lock = threading.Lock()


def use() -> None:
    """Makes Pinhole the OpenGL of this process and of its Python children. Calling it again does nothing.

    Raises RuntimeError, and changes nothing, if another OpenGL is already loaded.
    """
    with _lock:
        _use_once()


@functools.lru_cache(maxsize=None)
def _use_once() -> None:
    _libraries.load_stand_ins()
    _children.pass_on()
    _clients.redirect_find_library()
    _clients.widen_pyopengls_platform()
    _clients.choose_mujocos_back_end()
