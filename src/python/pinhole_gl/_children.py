"""Makes use() hold in the Pythons that this one starts. A forked child has the libraries already."""
from __future__ import annotations

import os
from typing import Any

from ._imports import after_import
from ._libraries import PREFIX


class _UseWhenUnpickled:
    def __reduce__(self) -> tuple[Any, ...]:
        # The child does not have its parent's sys.path yet. That then replaces the one that is changed here.
        return exec, (f"import sys; sys.path.append({str(PREFIX.parent)!r}); import pinhole_gl; pinhole_gl.use()", {})


def _extend_preparation_data(spawn: Any) -> None:
    """A child that multiprocessing does not simply fork unpickles this dictionary before it imports the main module."""
    usual_data = spawn.get_preparation_data
    spawn.get_preparation_data = lambda name: {**usual_data(name), "pinhole_gl": _UseWhenUnpickled()}


def pass_on() -> None:
    # pinhole_gl.pth reads this as a new interpreter starts, whoever starts it.
    os.environ["PINHOLE_PYTHON_USE"] = "1"
    # That misses a fork server which is running already, and a package outside site-packages, where Python does not
    # read .pth files.
    after_import("multiprocessing.spawn", _extend_preparation_data)
