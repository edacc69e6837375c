"""Runs programs with no display or in a window under Xvfb, and looks at their pictures."""
import functools
import json
import os
import queue
import subprocess
import tempfile
import threading
import time
import unittest
from pathlib import Path

from PIL import Image, ImageChops, ImageGrab

PROGRAMS = Path(os.environ["PROGRAMS"])
SOURCES = Path(__file__).resolve().parents[2]
PATIENCE = 60  # seconds
SCREEN = (1400, 800)
RED, GREEN, BLUE, YELLOW, WHITE = (255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 0), (255, 255, 255)
# Nothing that names a display or a session's services, and none of the caller's PINHOLE_ settings.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name == "PATH" or name.endswith("SAN_OPTIONS")}
ENVIRONMENT["SDL_VIDEODRIVER"] = "offscreen"  # what SDL falls back to; left to search, it might take the console
# Other people's programs get no network, where the kernel lets us take it away.
OFFLINE = ["unshare", "--net", *["--map-current-user"] * (os.geteuid() != 0)]
if subprocess.run([*OFFLINE, "true"], capture_output=True).returncode:
    OFFLINE = []


@functools.cache
def display(depth=24):
    server = subprocess.Popen(["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-nocursor", "-screen", "0",
                               "{}x{}x{}".format(*SCREEN, depth)], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    unittest.addModuleCleanup(server.communicate)
    unittest.addModuleCleanup(server.terminate)
    return f":{int(server.stdout.readline())}"


def has_sanitizer(program):
    return b"__asan_init" in (PROGRAMS / program).read_bytes()


def on_display():
    # Xlib and D-Bus keep memory until the process ends.
    return {"DISPLAY": display(), "SDL_VIDEODRIVER": "x11", "LSAN_OPTIONS": "detect_leaks=0"}


def xdotool(*words):
    return subprocess.run(["xdotool", *map(str, words)], env={**ENVIRONMENT, **on_display()}, check=True, text=True,
                          stdout=subprocess.PIPE, timeout=PATIENCE).stdout


def screenshot(box=None):
    return ImageGrab.grab(box, xdisplay=display()).convert("RGB")


def share_differing(one, other, by):
    """The fraction of pixels in which some channel differs by more than `by`."""
    red, green, blue = ImageChops.difference(one, other).split()
    return sum(ImageChops.lighter(ImageChops.lighter(red, green), blue).histogram()[by + 1:]) / one.width / one.height


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.here = Path(folder.name)

    def run_program(self, command, status=0, **variables):
        name, *words = command.split()
        done = subprocess.run([PROGRAMS / name, *words], cwd=self.here, env={**ENVIRONMENT, **variables}, text=True,
                              errors="replace", capture_output=True, timeout=PATIENCE)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done

    def picture(self, name):
        with Image.open(self.here / name) as image:
            return image.convert("RGB")

    def launch(self, options, command, status=0, **variables):
        """Runs a program of bin/ under pinhole-run. The result has the report too."""
        done = self.run_program(f"pinhole-run --report report.json {options} {PROGRAMS}/{command}", status, **variables)
        done.report = self.report()
        return done

    def report(self):
        return json.loads((self.here / "report.json").read_text())

    def play(self, script, command, status=0, options="", **variables):
        """A semicolon in the script is a new line."""
        (self.here / "test.txt").write_text(script.replace("; ", "\n"))
        return self.launch(f"--script test.txt {options}", command, status, **variables)

    def files(self):
        return {str(path.relative_to(self.here)) for path in self.here.rglob("*") if path.is_file()}

    def capture(self, command, frames=1, warning="", **variables):
        """The picture, and what the program printed. It must have had nothing else to complain of."""
        done = self.run_program(command, PINHOLE_FRAMES=str(frames), PINHOLE_CAPTURE="out", **variables)
        self.assertRegex(done.stderr, rf"\A.*{warning}.*\n\Z" if warning else r"\A\Z")
        return self.picture("out"), done.stdout

    def start(self, command, **variables):
        name, *words = command.split()
        xdotool("mousemove", SCREEN[0] - 1, SCREEN[1] - 1)
        self.program = subprocess.Popen([PROGRAMS / name, *words], env={**ENVIRONMENT, **on_display(), **variables},
                                        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="latin-1")
        self.lines, self.heard = queue.Queue(), []
        reader = threading.Thread(target=lambda: [self.lines.put(line.strip()) for line in self.program.stdout])
        reader.start()
        for step in self.program.stdout.close, reader.join, self.program.wait, self.program.kill:
            self.addCleanup(step)

    def expect(self, *lines):
        """Waits for the program to print these in this order. Returns the other lines that it printed meanwhile."""
        start = len(self.heard)
        for line in lines:
            try:
                while True:
                    self.heard.append(self.lines.get(timeout=PATIENCE / 4))
                    if self.heard[-1] == line:
                        break
            except queue.Empty:
                self.fail(f"no {line!r} after {self.heard[-30:]}")
        return [line for line in self.heard[start:] if line not in lines]

    def wait_until(self, condition):
        deadline = time.monotonic() + PATIENCE / 4
        while not condition():
            self.assertLess(time.monotonic(), deadline, "it never happened")
            time.sleep(0.01)

    def expect_color(self, x, y, color):
        self.wait_until(lambda: screenshot().getpixel((x, y)) == color)

    def window_named(self, title):
        def search():
            try:
                return xdotool("search", "--onlyvisible", "--name", f"^{title}$").strip()
            except subprocess.CalledProcessError:
                return ""
        self.wait_until(search)
        return search()

    def expect_asleep(self):
        """The program takes under 0.2% of a processor. It is not none, since a sanitizer may have a thread."""
        def nanoseconds():
            tasks = Path(f"/proc/{self.program.pid}/task").iterdir()
            return sum(int((task / "schedstat").read_text().split()[0]) for task in tasks)

        def quiet():
            before = nanoseconds()
            time.sleep(0.25)
            return before > 0 and nanoseconds() - before < 500_000
        self.wait_until(quiet)
