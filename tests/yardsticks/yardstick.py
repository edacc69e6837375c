"""What the yardsticks share: finding packages, a private X server, and the comparison of two pictures."""
import contextlib
import os
import subprocess
from pathlib import Path

import numpy as np
from PIL import Image

TOOLS = Path(__file__).resolve().parent
MESA = [str(TOOLS / "mesa-run")]
# Other people's programs run with no network: some ping or download by default.
OFFLINE = ["unshare", "--net"] + ["--map-root-user"] * (os.geteuid() != 0)


def package_file(package: str, ending: str) -> Path:
    """The file of an installed Debian package whose path has this ending."""
    paths = subprocess.run(["dpkg", "-L", package], capture_output=True, text=True).stdout.splitlines()
    for path in paths:
        if path.endswith(ending):
            return Path(path)
    raise SystemExit(f"install the package {package}")


@contextlib.contextmanager
def x_server(size: str = "1280x720"):
    """Yields an environment whose DISPLAY is a fresh Xvfb."""
    read, write = os.pipe()
    # A fresh server otherwise maps and unmaps a buffer for each frame sent, which costs llvmpipe some 20 ms.
    keep_heap = dict(os.environ, MALLOC_MMAP_THRESHOLD_=str(32 << 20), MALLOC_TRIM_THRESHOLD_=str(256 << 20))
    server = subprocess.Popen(
        ["Xvfb", "-displayfd", str(write), "-screen", "0", f"{size}x24", "-nolisten", "tcp", "-noreset", "-nocursor"],
        pass_fds=[write], env=keep_heap, stderr=subprocess.DEVNULL)
    os.close(write)
    try:
        with os.fdopen(read) as pipe:
            display = ":" + pipe.readline().strip()
        yield dict(os.environ, DISPLAY=display)
    finally:
        server.terminate()
        server.wait()


def _outside(image: np.ndarray, other: np.ndarray, slack: int) -> np.ndarray:
    height, width = image.shape[:2]
    padded = np.pad(other, ((1, 1), (1, 1), (0, 0)), "edge")
    around = [padded[y:y + height, x:x + width] for y in range(3) for x in range(3)]
    return ((image < np.minimum.reduce(around) - slack) | (image > np.maximum.reduce(around) + slack)).any(axis=2)


def wrong_share(reference: Path, candidate: Path, slack: int = 10) -> float:
    """Pixels that nothing within one pixel in the other picture explains, as a share of the pixels drawn."""
    a, b = (np.asarray(Image.open(path).convert("RGB"), dtype=np.int16) for path in (reference, candidate))
    if a.shape != b.shape:
        return 1.0
    background = np.median(a[::8, ::8].reshape(-1, 3), axis=0)
    drawn = (np.abs(a - background).max(axis=2) > slack).sum()
    return min(1.0, (_outside(a, b, slack) | _outside(b, a, slack)).sum() / max(drawn, 1))
