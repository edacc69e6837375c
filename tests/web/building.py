"""Builds programs against the installed web build, as its manual says to, and draws the native build's pictures."""
import functools
import os
import shlex
import subprocess
import tempfile
from pathlib import Path

from PIL import Image

SOURCES = Path(__file__).resolve().parents[2]
WEB, NATIVE = Path(os.environ.get("WEB_BUILD", SOURCES / "build-web")), SOURCES / "build"
PATIENCE = 120  # seconds
ENVIRONMENT = {"PATH": os.environ["PATH"]}
DEMOS = ["gears", "solar", "robot", "walk", "mirror", "teapot"]
EXPLORER_PAGES = range(1, 8)


def link(source: str, program: Path, *flags: str, module: str = "pinhole-glut",
         last: tuple[str, ...] = ()) -> subprocess.CompletedProcess[str]:
    pinhole = subprocess.check_output(["pkg-config", "--cflags", "--libs", module], text=True,
                                      env=ENVIRONMENT | {"PKG_CONFIG_PATH": str(WEB / "prefix/lib/pkgconfig")})
    return subprocess.run(["emcc", SOURCES / source, "-o", program, *flags, *shlex.split(pinhole), *last], text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          env=os.environ | {"NODE_PATH": "/usr/share/nodejs"})


@functools.cache
def build(source: str, suffix: str, *flags: str, module: str = "pinhole-glut", last: tuple[str, ...] = ()) -> Path:
    """It is alone in its folder, so that it can't depend on a file beside it."""
    (WEB / "programs").mkdir(exist_ok=True)
    program = Path(tempfile.mkdtemp(dir=WEB / "programs"), Path(source).stem + suffix)
    done = link(source, program, *flags, module=module, last=last)
    assert done.returncode == 0, done.stdout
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
