"""usage: python -m pinhole_gl (SCRIPT | -m MODULE) [ARGUMENT...]

Runs a script or a module as Python would, with Pinhole as its OpenGL."""
from __future__ import annotations

import os
import runpy
import sys
from pathlib import Path
from types import ModuleType
from typing import NoReturn

from . import use


def refuse(message: str) -> NoReturn:
    print(message, file=sys.stderr)
    sys.exit(2)


def start(arguments: list[str]) -> ModuleType:
    """Gives the program its own __main__. That of runpy's public functions ends when they return, and pickle could then
    not find the program's classes for its threads and exit handlers."""
    use()
    sys.argv = arguments
    module = sys.modules["__main__"] = ModuleType("__main__")
    return module


def run_module(arguments: list[str]) -> None:
    start(arguments)
    getattr(runpy, "_run_module_as_main")(arguments[0])  # what python -m itself calls


def run_script(arguments: list[str]) -> None:
    path = os.path.abspath(arguments[0])
    try:
        source = Path(path).read_bytes()
    except OSError as error:
        refuse(f"pinhole_gl: {arguments[0]}: {error.strerror}")
    module = start(arguments)
    module.__file__ = path
    if not getattr(sys.flags, "safe_path", sys.flags.isolated):
        sys.path[0] = os.path.dirname(os.path.realpath(path))  # in place of the current folder, which -m put there
    exec(compile(source, path, "exec", dont_inherit=True), vars(module))


def main() -> None:
    words = sys.argv[1:]
    if words[:1] in (["-h"], ["--help"]):
        print(__doc__)
    elif words[:1] == ["-m"] and words[1:]:
        run_module(words[1:])
    elif words and not words[0].startswith("-"):
        run_script(words)
    else:
        refuse(__doc__)


if __name__ == "__main__":
    main()
