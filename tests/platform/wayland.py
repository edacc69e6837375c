"""wayland.py LAUNCHER: programs under pinhole-run on weston, whose screen is a window of Xvfb's."""
import subprocess
import time
import unittest
from pathlib import Path

from PIL import ImageGrab

from launching import FOLDER, LAUNCHER, OFFLINE, OnDisplay, built

WIDTH, HEIGHT = 300, 200
RED, BLUE = (255, 0, 0), (0, 0, 255)
# Debian's GLFW 3.3 for Wayland can't be installed beside the one for X, so tests/run unpacks it here.
GLFW = [*FOLDER.parents[1].glob("libglfw3-wayland/usr/lib/*/libglfw.so.3")]


class Weston(OnDisplay):
    def setUp(self):
        super().setUp()
        self.session = {"XDG_RUNTIME_DIR": str(self.here), "WAYLAND_DISPLAY": "test"}
        self.weston = self.start("weston", "--backend=x11-backend.so", "--use-pixman", "--shell=kiosk-shell.so",
                                 f"--width={WIDTH}", f"--height={HEIGHT}", "--socket=test", "--no-config",
                                 DISPLAY=self.display, PATH="/usr/bin")
        self.wait_until((self.here / "test").exists)

    def start(self, *words, **variables):
        program = subprocess.Popen([*OFFLINE, *words], env={**self.session, **variables}, text=True,
                                   stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self.addCleanup(program.communicate)
        self.addCleanup(program.kill)
        return program

    def wait_until(self, condition):
        deadline = time.monotonic() + 15
        while not condition():
            self.assertLess(time.monotonic(), deadline, "it never happened")
            time.sleep(0.02)

    def assert_fills_the_screen(self, *words, **variables):
        """A kiosk gives the window the whole screen, so the program has to follow a new size."""
        program = self.start(LAUNCHER, *words, **variables)
        self.assertRegex(program.stdout.readline(), "^Pinhole")

        def shows_flag():
            screen = ImageGrab.grab(xdisplay=self.display)
            return [screen.getpixel((WIDTH - 2, y)) for y in (1, 99, 100, HEIGHT - 2)] == [RED, RED, BLUE, BLUE]
        self.wait_until(shows_flag)
        self.assertNotRegex(Path(f"/proc/{program.pid}/maps").read_text(), "_mesa|_dri")

    def test_sdl2(self):
        self.assert_fills_the_screen(built("resizable", "-lSDL2 -lGL"))

    @unittest.skipUnless(GLFW, "needs GLFW for Wayland (Debian: libglfw3-wayland)")
    def test_glfw(self):
        self.assert_fills_the_screen(built("resizable", "-DWITH_GLFW -lglfw -lGL"), LD_LIBRARY_PATH=GLFW[0].parent)

    def test_glut(self):
        self.assert_fills_the_screen(built("glut", "-lglut -lGLU -lGL"))

    def test_a_capture_and_a_clean_end(self):
        self.launch("--frames=100", "--capture=a.png", built("sdl2", "-lSDL2 -lGL"), DISPLAY="", **self.session)
        self.assertTrue((self.here / "a.png").exists())

    def test_a_limit_on_the_size_of_files_is_explained(self):
        done = self.launch("--frames=3", "prlimit", "--fsize=4096", built("sdl2", "-lSDL2 -lGL"), DISPLAY="",
                           **self.session)
        self.assertEqual(done.stderr.count("ulimit"), 1, done.stderr)

    def test_egl_by_itself_until_the_compositor_goes(self):
        program = self.start(LAUNCHER, built("wayland", "-lEGL -lGL -lwayland-egl -lwayland-client"))
        self.assertRegex(program.stdout.readline(), "^Pinhole")
        self.weston.kill()
        self.assertEqual(program.wait(20), 0)

    @unittest.skipUnless(GLFW, "SDL2 paces itself, and GLFW leaves it to EGL")
    def test_a_swap_waits_for_the_frame_callback(self):
        done = self.launch("timeout", "1", built("resizable", "-DWITH_GLFW -lglfw -lGL"), status=124,
                           LD_LIBRARY_PATH=str(GLFW[0].parent), **self.session)
        self.assertLess(done.stdout.count("Pinhole"), 100)


if __name__ == "__main__":
    unittest.main()
