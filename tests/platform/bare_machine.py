"""Runs a command as if some of the system's libraries were not installed, as in a slim container."""
import re
import subprocess
from pathlib import Path

WINDOW_SYSTEMS = r"lib(X11|xcb|wayland|SDL)"
OPENGL = r"lib(GL|EGL|OpenGL|OSMesa|glut|glapi|gallium|LLVM)"


def without(pattern, *folders):
    """The words that start a command in namespaces of its own, with no network, where each library whose name matches
    is an empty file: the system's, and those in these folders."""
    cache = subprocess.run(["/sbin/ldconfig", "--print-cache"], check=True, capture_output=True, text=True).stdout
    paths = [*map(Path, re.findall(r"=> (.*)", cache)), *(path for folder in folders for path in folder.iterdir())]
    files = {path.resolve() for path in paths if re.match(pattern, path.name)}
    assert files, pattern
    hide = 'while [ "$1" != -- ]; do mount --bind /dev/null "$1" || exit; shift; done; shift; exec "$@"'
    return ["unshare", "--map-root-user", "--mount", "--net", "sh", "-c", hide, "sh", *sorted(files), "--"]
