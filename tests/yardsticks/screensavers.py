"""Plays the screensavers of programs.txt, on a clock that makes each run draw the same frames."""
import re
import subprocess
from pathlib import Path

from yardstick import OFFLINE, TOOLS, package_file, x_server

LIST = TOOLS / "programs.txt"
FRAMES = 40


def read_limits(path: Path = LIST) -> dict[str, float]:
    """Each program, and the percentage of its drawn pixels that may differ from llvmpipe's."""
    rows = [line.split() for line in path.read_text().splitlines() if line and not line.startswith("#")]
    return {name: float(limit) for name, limit in rows}


def build_clock(folder: Path) -> Path:
    clock = folder.resolve() / "frame_clock.so"
    subprocess.run(["cc", "-O2", "-shared", "-fPIC", TOOLS / "frame_clock.c", "-o", clock, "-lX11", "-ldl"], check=True)
    return clock


def play(launcher: list[str], name: str, frames: int, picture: Path, clock: Path) -> tuple[float, str]:
    """Returns (ms a frame, renderer), or (0, the cause) where the program did not get through its frames."""
    program = package_file("xscreensaver-gl", "xscreensaver/gears").parent / name
    from_rss = b"--maxfps" in program.read_bytes()
    flags = ["--root", "--maxfps", "0", "--vsync", "0"] if from_rss else ["--root", "--delay", "0"]
    picture.unlink(missing_ok=True)
    with x_server() as env:
        env.update(LD_PRELOAD=str(clock), FRAME_COUNT=str(frames), FRAME_OUT=str(picture))
        try:
            done = subprocess.run([*OFFLINE, *launcher, str(program), *flags], env=env, timeout=60,
                                  capture_output=True, text=True, errors="replace")
        except subprocess.TimeoutExpired:
            return 0, "no end in 60 s"
    found = re.search(r"^FRAME_CLOCK (\S+) (.*)", done.stdout, re.M)
    return (float(found[1]), found[2]) if found else (0, f"exit {done.returncode}: {done.stderr.strip()[-160:]}")
