"""What the tests of pinhole-run share. Each takes the launcher's path as its first argument."""
import functools
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from PIL import Image

LAUNCHER = Path(sys.argv.pop(1)).resolve()
FOLDER = LAUNCHER.parent.parent / "lib/pinhole"
SOURCES = Path(__file__).resolve().parent / "programs"
SCRATCH = tempfile.TemporaryDirectory()
unittest.addModuleCleanup(SCRATCH.cleanup)
# Other people's programs get no network, where the kernel lets us take it away.
OFFLINE = ["unshare", "--net", *["--map-current-user"] * (os.geteuid() != 0)]
if subprocess.run([*OFFLINE, "true"], capture_output=True).returncode:
    OFFLINE = []


@functools.cache
def built(source, flags, *builder):
    """A program of SOURCES, built against the system's libraries unless `builder` leads the compiler elsewhere."""
    path = Path(tempfile.mkdtemp(dir=SCRATCH.name)) / source
    subprocess.run([*builder, "cc", SOURCES / f"{source}.c", "-o", path, *flags.split()], check=True)
    return str(path)


class Case(unittest.TestCase):
    display = ""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.here = Path(folder.name)

    def run_command(self, *words, status=0, **variables):
        done = subprocess.run([*OFFLINE, *words], cwd=self.here, capture_output=True, text=True, timeout=120,
                              env={"PATH": os.environ["PATH"], "DISPLAY": self.display, **variables})
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done

    def launch(self, *words, **options):
        return self.run_command(LAUNCHER, *words, **options)

    def assert_one_line(self, done, *parts):
        self.assertEqual(done.stderr.count("\n"), 1, done.stderr)
        for part in parts:
            self.assertIn(part, done.stderr)

    def assert_draws_flag(self, *words, frames=2, **variables):
        done = self.run_command(*words, PINHOLE_FRAMES=str(frames), PINHOLE_CAPTURE="flag.png", **variables)
        self.assertRegex(done.stdout, "^Pinhole")
        with Image.open(self.here / "flag.png") as picture:
            self.assertEqual(picture.size, (64, 48))
            self.assertEqual(picture.tobytes(), b"\xff\0\0" * 64 * 24 + b"\0\0\xff" * 64 * 24)
        (self.here / "flag.png").unlink()
        return done


class OnDisplay(Case):
    flags = []

    @classmethod
    def setUpClass(cls):
        read, write = os.pipe()
        server = subprocess.Popen(["Xvfb", "-displayfd", str(write), "-screen", "0", "640x480x24", "-nolisten", "tcp",
                                   "-noreset", *cls.flags], pass_fds=[write], stderr=subprocess.DEVNULL)
        cls.addClassCleanup(server.wait)
        cls.addClassCleanup(server.terminate)
        os.close(write)
        with os.fdopen(read) as pipe:
            cls.display = ":" + pipe.readline().strip()
