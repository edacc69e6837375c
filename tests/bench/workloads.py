"""The benchmark's rows, and how each is timed once on one renderer."""
import argparse
import functools
import os
import re
import subprocess
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import screensavers
from PIL import Image
from yardstick import MESA, OFFLINE, TOOLS, package_file, x_server

HERE = Path(__file__).resolve().parent


@dataclass(frozen=True)
class Renderer:
    name: str
    launcher: tuple[str, ...]
    calls_itself: str  # the first word of GL_RENDERER


DEBIANS = Renderer("Debian's", (*MESA,), "llvmpipe")
NEWEST = Renderer("Mesa 26", (str(TOOLS / "new-mesa-run"),), "llvmpipe")


@dataclass
class Result:
    frame_ms: float
    renderer: str
    picture: Path | None = None
    peak_mb: float = 0
    first_frame_ms: float = 0


@dataclass
class Row:
    name: str
    group: str
    measure: Callable[[Renderer, Path], Result]  # is given the name for its picture, with no suffix
    peers: tuple[Renderer, ...] = (DEBIANS, NEWEST)  # the first one's picture is the reference
    most_wrong: float = 0.01  # of the pixels drawn


def output_of(renderer: Renderer, command: list[object], **settings: str) -> str:
    env = dict(os.environ, GALLIUM_DRIVER="llvmpipe", **settings)
    done = subprocess.run([*OFFLINE, *renderer.launcher, *map(str, command)], env=env, capture_output=True, text=True)
    if done.returncode:
        raise SystemExit(f"{command[0]} failed on {renderer.name}:\n{done.stderr}")
    return done.stdout


def timed_off_screen(command: Callable[..., list[object]], size: str, seconds: float, renderer: Renderer, picture: Path,
                     **settings: str) -> Result:
    """For a program that reports as timing.h says."""
    width, height = map(int, size.split("x"))
    raw, png = picture.with_suffix(".rgba"), picture.with_suffix(".png")
    said = output_of(renderer, [*command(width, height), seconds, raw], **settings).splitlines()[-1].split()
    Image.frombytes("RGBA", (width, height), raw.read_bytes(), "raw", "RGBA", 0, -1).convert("RGB").save(png)
    raw.unlink()
    return Result(float(said[0]), said[3], png, float(said[2]), float(said[1]))


def scenes_and_chores(args: argparse.Namespace) -> Iterator[Row]:
    program = args.build / "bin/bench"
    for name, group, size in map(str.split, subprocess.check_output([program], text=True).splitlines()):
        def command(width: int, height: int, name: str = name) -> list[object]:
            return [program, name, width, height, args.load]

        measure = functools.partial(timed_off_screen, command, args.size or size, args.seconds)
        # Mesa 26 is reached through EGL, which has no accumulation buffer.
        yield Row(name, group, measure, (DEBIANS,) if name == "accumulation" else (DEBIANS, NEWEST))


def cameras(args: argparse.Namespace) -> Iterator[Row]:
    python = args.out / "mujoco/bin/python"

    def measure(model: str, size: str, renderer: Renderer, picture: Path) -> Result:
        if not python.exists():
            subprocess.run(["micromamba", "create", "-q", "-y", "-p", python.parents[1], "-c", "conda-forge",
                            "mujoco-python=3.12", "gymnasium", "pyopengl", "numpy"], check=True)
        return timed_off_screen(lambda width, height: [python, HERE / "camera.py", model, width, height],
                                args.size or size, args.seconds, renderer, picture, PINHOLE_THREADS="1",
                                LP_NUM_THREADS="0", OPENBLAS_NUM_THREADS="1",
                                MUJOCO_GL="egl" if renderer == NEWEST else "osmesa")

    for name, model, size in (("humanoid-84", "humanoid", "84x84"), ("humanoid-640", "humanoid", "640x480"),
                              ("meshes-84", "meshes", "84x84")):
        yield Row(name, "mujoco", functools.partial(measure, model, size))
    for model in ("ant", "half_cheetah", "hopper", "walker2d", "pusher_v5"):
        yield Row(model, "gymnasium", functools.partial(measure, model, "84x84"))


def screensaver_rows(args: argparse.Namespace) -> Iterator[Row]:
    clock = functools.cache(lambda: screensavers.build_clock(args.out))

    def measure(name: str, renderer: Renderer, picture: Path) -> Result:
        ppm = picture.with_suffix(".ppm")
        frame_ms, said = screensavers.play(list(renderer.launcher), name, screensavers.FRAMES, ppm, clock())
        return Result(frame_ms, said, ppm)

    for name, percent in screensavers.read_limits().items():
        yield Row(name, "screensavers", functools.partial(measure, name), (DEBIANS,), percent / 100)


def openarena(renderer: Renderer, picture: Path) -> Result:
    settings = {"cl_renderer": "opengl1", "r_mode": -1, "r_customwidth": 1280, "r_customheight": 720,
                "com_introplayed": 1, "s_initsound": 0, "timedemo": 1, "nextdemo": "quit"}
    flags = [str(word) for name, value in settings.items() for word in ("+set", name, value)]
    command = [*OFFLINE, *renderer.launcher, package_file("openarena", "games/openarena"), *flags]
    with x_server() as env:
        said = subprocess.run([*command, "+demo", "demo088-test1"], env=env | {"HOME": str(picture.parent)},
                              check=True, capture_output=True, text=True, errors="replace").stderr
    frames, seconds = re.findall(r"(\d+) frames (\S+) seconds", said)[0]
    return Result(1e3 * float(seconds) / int(frames), re.findall(r"GL_RENDERER: (.*)", said)[0])


def pixels(args: argparse.Namespace) -> Iterator[Row]:
    """Here the peer is the loop in limit.c. A time is for a million pixels, on one thread."""
    program = args.out / "limit"
    by_hand = Renderer("by hand", (str(args.build / "bin/pinhole-run"),), "Pinhole")

    def measure(sampling: str, renderer: Renderer, _picture: Path) -> Result:
        subprocess.run(["cc", "-O2", "-mavx2", TOOLS / "limit.c", "-o", program, "-lOSMesa"], check=True)
        said = output_of(renderer, [program], PINHOLE_THREADS="1")
        ours, loop = re.findall(sampling + r": (\S+) ns, by hand (\S+) ns", said)[0]
        return Result(float(loop if renderer == by_hand else ours), "Pinhole")

    for sampling in ("nearest", "bilinear"):
        yield Row(f"{sampling}-pixel", "pixel", functools.partial(measure, sampling), (by_hand,))


def all_rows(args: argparse.Namespace) -> list[Row]:
    return [*scenes_and_chores(args), *cameras(args), *pixels(args), *screensaver_rows(args),
            Row("openarena", "game", openarena, (DEBIANS,))]
