"""unmodified_programs.py LAUNCHER: pinhole-run, and programs built against the system's libraries under it."""
import ctypes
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
LINK_LINES = {"sdl2": "-lSDL2 -lGL", "glfw": "-lglfw -lGLEW -lGL", "glut": "-lglut -lGLU -lGL"}
SCRATCH = tempfile.TemporaryDirectory()
# Other people's programs get no network, where the kernel lets us take it away.
OFFLINE = ["unshare", "--net", *["--map-current-user"] * (os.geteuid() != 0)]
if subprocess.run([*OFFLINE, "true"], capture_output=True).returncode:
    OFFLINE = []


def setUpModule():
    unittest.addModuleCleanup(SCRATCH.cleanup)
    for name, libraries in LINK_LINES.items():
        subprocess.run(["cc", SOURCES / f"{name}.c", "-o", program(name), *libraries.split()], check=True)


def program(name):
    return str(Path(SCRATCH.name) / name)


def system_library(name):
    return subprocess.run(["cc", f"-print-file-name={name}"], capture_output=True, text=True).stdout.strip()


def exports(library):
    return subprocess.run(["nm", "-D", "--defined-only", "-j", library], capture_output=True, text=True).stdout.split()


class Case(unittest.TestCase):
    display = ""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.here = Path(folder.name)

    def launch(self, *words, status=0, **variables):
        done = subprocess.run([*OFFLINE, LAUNCHER, *words], cwd=self.here, capture_output=True, text=True, timeout=120,
                              env={"PATH": os.environ["PATH"], "DISPLAY": self.display, **variables})
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done

    def assert_one_line(self, done, *parts):
        self.assertEqual(done.stderr.count("\n"), 1, done.stderr)
        for part in parts:
            self.assertIn(part, done.stderr)


class Launcher(Case):
    def test_passes_on_arguments_and_the_exit_status(self):
        self.assertEqual(self.launch("sh", "-c", "echo $0; exit 7", "--help", status=7).stdout, "--help\n")

    def test_keeps_the_callers_libraries_and_sets_each_flags_variable(self):
        flags = "--threads 3 --simd=sse4 --debug --frames 9 --capture a.png --vsync 0".split()
        lines = self.launch(*flags, "env", LD_PRELOAD="libm.so.6", LD_LIBRARY_PATH="/mine").stdout.splitlines()
        self.assertLessEqual({"LD_PRELOAD=libm.so.6", f"LD_LIBRARY_PATH={FOLDER}:/mine", "PINHOLE_THREADS=3",
                              "PINHOLE_SIMD=sse4", "PINHOLE_DEBUG=1", "PINHOLE_FRAMES=9", "PINHOLE_VSYNC=0",
                              f"PINHOLE_CAPTURE={self.here.resolve()}/a.png"}, set(lines))

    def test_explains_itself(self):
        self.assertIn("--capture FILE", self.launch("--help").stdout)
        self.assertRegex(self.launch("--version").stdout, r"^pinhole-run \d+\.\d+")
        self.assert_one_line(self.launch(status=2), "--help")
        self.assert_one_line(self.launch("--simd", "mmx", "true", status=2), "--simd", "mmx", "avx2")
        self.assert_one_line(self.launch("--frames", "0", "true", status=2), "--frames", "1 or more")
        self.assert_one_line(self.launch("no-such-program", status=127), "no-such-program")
        self.assert_one_line(self.launch("/dev/null", status=126), "/dev/null")

    def test_each_name_of_the_systems_libraries_loads(self):
        for name in "libGL.so.1", "libOpenGL.so.0", "libGLX.so.0", "libEGL.so.1", "libOSMesa.so.8", "libGLU.so.1":
            ours = ctypes.CDLL(str(FOLDER / name))
            wanted = [symbol for symbol in exports(system_library(name)) if not symbol.startswith("_")]
            self.assertTrue(wanted, name)
            self.assertEqual([symbol for symbol in wanted if not hasattr(ours, symbol)], [], name)

    def test_a_gl_call_goes_straight_to_the_core(self):
        names = "libGL.so.1 libOpenGL.so libOSMesa.so.6 libGLESv1_CM.so.1 libGLESv2.so.2 ../libpinhole.so.0".split()
        addresses = {ctypes.cast(ctypes.CDLL(str(FOLDER / name)).glBegin, ctypes.c_void_p).value for name in names}
        self.assertEqual(len(addresses), 1)

    def test_pyopengl_on_osmesa(self):
        done = self.launch(sys.executable, SOURCES / "pyopengl.py", PYOPENGL_PLATFORM="osmesa")
        self.assertRegex(done.stdout, "^Pinhole")


class ServerWithGlx(Case):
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

    def assert_draws_flag(self, *words, frames=2, **variables):
        done = self.launch(f"--frames={frames}", "--capture=flag.png", *words, **variables)
        self.assertRegex(done.stdout, "^Pinhole")
        with Image.open(self.here / "flag.png") as picture:
            self.assertEqual(picture.size, (64, 48))
            self.assertEqual(picture.tobytes(), b"\xff\0\0" * 64 * 24 + b"\0\0\xff" * 64 * 24)
        (self.here / "flag.png").unlink()
        return done

    def test_glxinfo(self):
        done = self.launch("glxinfo")
        self.assertRegex(done.stdout, "OpenGL renderer string: Pinhole")
        self.assertEqual(done.stderr, "")

    def test_glxgears(self):
        self.assertIn("= Pinhole", self.launch("--frames=3", "--capture=gears.png", "glxgears", "-info").stdout)
        with Image.open(self.here / "gears.png") as picture:
            strongest = [pixel.index(max(pixel)) for pixel in picture.getdata() if max(pixel) > 100]
        for channel in range(3):  # a red gear, a green one and a blue one
            self.assertGreater(strongest.count(channel), 2000)

    def test_sdl2(self):
        self.assertEqual(self.assert_draws_flag(program("sdl2")).stdout.count("\n"), 2)

    def test_glfw_and_glew_saving_the_last_frame_at_exit(self):
        self.assert_draws_flag(program("glfw"), frames=100)

    def test_the_systems_freeglut_and_glu(self):
        theirs = " ".join(map(system_library, ["libglut.so", "libGLU.so"]))
        self.assert_draws_flag(program("glut"), LD_PRELOAD=theirs)
        self.assert_draws_flag(program("glut"), "single", LD_PRELOAD=theirs)

    def test_pinholes_glut_and_glu(self):
        self.assertIn(f"{FOLDER}/libglut.so", self.launch("ldd", program("glut")).stdout)
        self.assert_draws_flag(program("glut"))

    def test_pyopengl(self):
        self.assertRegex(self.launch(sys.executable, SOURCES / "pyopengl.py").stdout, "^Pinhole")


class ServerWithoutGlx(ServerWithGlx):
    flags = ["-extension", "GLX"]

    def test_a_number_in_the_name_saves_each_frame_and_nothing_else_is_a_format(self):
        self.launch("--capture=%s%n-%03d-%d.png", program("sdl2"))
        self.assertEqual(sorted(os.listdir(self.here)), [f"%s%n-00{frame}-{frame}.png" for frame in (1, 2, 3)])

    def test_a_file_that_cannot_be_written_is_an_error(self):
        for frames in "--frames=1", "--frames=100":
            self.assert_one_line(self.launch(frames, "--capture=no/a.png", program("sdl2"), status=1), "no/a.png")

    def test_a_bad_setting_is_named(self):
        self.assert_one_line(self.launch(program("sdl2"), PINHOLE_VSYNC="yes"), "PINHOLE_VSYNC", "0 or 1")
        self.assert_one_line(self.launch(program("sdl2"), status=2, PINHOLE_FRAMES="3x"), "PINHOLE_FRAMES", "1 or more")


if __name__ == "__main__":
    unittest.main()
