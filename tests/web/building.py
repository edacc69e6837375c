"""Builds programs against the installed web build, as its manual says to, and draws the native build's pictures."""
import functools
import os
import shlex
import subprocess
import tempfile
from pathlib import Path

from PIL import Image

SOURCES = Path(__file__).resolve().parents[2]
WEB, NATIVE = SOURCES / "build-web", SOURCES / "build"
PATIENCE = 120  # seconds
ENVIRONMENT = {"PATH": os.environ["PATH"]}
DEMOS = ["gears", "solar", "robot", "walk", "mirror", "teapot"]
EXPLORER_PAGES = range(1, 8)


@functools.cache
def build(source: str, suffix: str, *flags: str) -> Path:
    """It is alone in its folder, so that it can't depend on a file beside it."""
    program = WEB / "programs" / (Path(source).stem + suffix) / (Path(source).stem + suffix)
    program.parent.mkdir(parents=True, exist_ok=True)
    pinhole = subprocess.check_output(["pkg-config", "--cflags", "--libs", "pinhole-glut"], text=True,
                                      env=ENVIRONMENT | {"PKG_CONFIG_PATH": str(WEB / "prefix/lib/pkgconfig")})
    subprocess.run(["emcc", SOURCES / source, "-o", program, *flags, *shlex.split(pinhole)], check=True,
                   env=os.environ | {"NODE_PATH": "/usr/share/nodejs"})
    assert list(program.parent.iterdir()) == [program]
    return program


def capture(command: list[Path | str], frames: int = 1) -> Image.Image:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(command, cwd=folder, check=True, timeout=PATIENCE, stdout=subprocess.DEVNULL,
                       env=ENVIRONMENT | {"PINHOLE_FRAMES": str(frames), "PINHOLE_CAPTURE": "out.ppm"})
        with Image.open(Path(folder, "out.ppm")) as picture:
            return picture.convert("RGB")


def native_picture(demo: str, *arguments: str, frames: int = 1) -> Image.Image:
    return capture([NATIVE / "bin/demos" / demo, *arguments], frames)


def are_same(one: Image.Image, other: Image.Image) -> bool:
    return one.size == other.size and one.tobytes() == other.tobytes()
