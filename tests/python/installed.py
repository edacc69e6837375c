"""What the tests of the installed wheel share. The script `run` prepares their environments."""
import os
import subprocess
import tempfile
import textwrap
import unittest
from pathlib import Path

from bare_machine import OPENGL, WINDOW_SYSTEMS, without

WHEEL = Path(os.environ["PINHOLE_TEST_WHEEL"]).resolve()
CHECKOUT = Path(__file__).resolve().parents[2]
CONDA, DEBIAN = (Path(os.environ["PINHOLE_TEST_ENVIRONMENTS"], name, "bin/python") for name in ("conda", "debian"))
PROGRAMS = CHECKOUT / "tests/platform/programs"
USE = "import pinhole_gl; pinhole_gl.use()\n"

OFFLINE = ["unshare", "--map-root-user", "--net"]
# A slim container, with and without the copies of those libraries that conda's packages bring.
SLIM = without(f"{OPENGL}|{WINDOW_SYSTEMS}")
BARE = without(f"{OPENGL}|{WINDOW_SYSTEMS}", CONDA.resolve().parents[1] / "lib")


def package_of(python):
    return next(python.parents[1].glob("lib/*/site-packages/pinhole_gl"))


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.here = Path(folder.name)

    def run_command(self, *words, machine=OFFLINE, status=0, **variables):
        done = subprocess.run([*machine, *words], cwd=self.here, capture_output=True, text=True, timeout=120,
                              env={"PATH": os.environ["PATH"], **variables})
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done

    def script(self, *parts):
        path = self.here / "script.py"
        path.write_text("\n".join(map(textwrap.dedent, parts)))
        return path

    def printed(self, python, *parts, **options):
        """The lines that a script prints. It must succeed, and say nothing on stderr."""
        done = self.run_command(python, self.script(*parts), **options)
        self.assertEqual(done.stderr, "")
        return done.stdout.splitlines()

    def assert_all_pinhole(self, renderers, count=1):
        self.assertEqual([name.partition(" ")[0] for name in renderers], ["Pinhole"] * count)
