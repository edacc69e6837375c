"""Runs a command as if some of the system's libraries were not installed, as in a slim container."""
import re
import subprocess
from pathlib import Path

WINDOW_SYSTEMS = r"lib(X11|xcb|wayland|SDL)"
OPENGL = r"lib(GL|EGL|OpenGL|OSMesa|glut|glapi|gallium|LLVM)"


def without(pattern):
    """The words that start a command in namespaces of its own, with no network, where each library whose name matches
    is an empty file."""
    cache = subprocess.run(["/sbin/ldconfig", "--print-cache"], check=True, capture_output=True, text=True).stdout
    files = {Path(path).resolve() for path in re.findall(r"=> (.*)", cache) if re.match(pattern, Path(path).name)}
    assert files, pattern
    hide = 'while [ "$1" != -- ]; do mount --bind /dev/null "$1" || exit; shift; done; shift; exec "$@"'
    return ["unshare", "--map-root-user", "--mount", "--net", "sh", "-c", hide, "sh", *sorted(files), "--"]
