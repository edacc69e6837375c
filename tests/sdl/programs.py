"""An SDL2 program on pinhole_sdl.h, in a real window and with no display."""
import shutil
import subprocess
import unittest
from pathlib import Path

from harness import BLUE, ENVIRONMENT, YELLOW, Case, on_display, xdotool


class Programs(Case):
    def test_a_window_shows_the_picture_and_follows_its_size_with_no_other_opengl(self):
        for mode in "poll", "wait", "single":
            with self.subTest(mode):
                self.start(f"sdl-quadrants {mode}")
                self.expect_color(79, 0, YELLOW)
                xdotool("windowsize", self.window_named("quadrants"), 300, 200)
                self.expect("300x200")
                for x, y, color in (299, 199, BLUE), (150, 99, YELLOW), (149, 99, BLUE), (150, 100, BLUE):
                    self.expect_color(x, y, color)
                self.assertNotRegex(Path(f"/proc/{self.program.pid}/maps").read_text(), r"/lib(E?GL|OpenGL)\.so")
                self.program.terminate()
                self.assertEqual(self.program.wait(10), 0)

    def test_one_thread_may_draw_while_another_resizes_the_window(self):
        self.run_program("sdl-drawing_thread", **on_display())

    @unittest.skipUnless(shutil.which("weston"), "needs a Wayland compositor (Debian: weston)")
    def test_a_high_dpi_window_has_two_pixels_to_a_point(self):
        session = {"XDG_RUNTIME_DIR": str(self.here), "WAYLAND_DISPLAY": "test"}
        weston = subprocess.Popen(["weston", "--backend=x11-backend.so", "--use-pixman", "--shell=kiosk-shell.so",
                                   "--scale=2", "--width=200", "--height=150", "--socket=test", "--no-config"],
                                  env={**ENVIRONMENT, **on_display(), **session}, stderr=subprocess.DEVNULL)
        self.addCleanup(weston.wait)
        self.addCleanup(weston.terminate)
        self.wait_until((self.here / "test").exists)
        self.start("sdl-quadrants poll", SDL_VIDEODRIVER="wayland", **session)
        self.expect("400x300")  # a kiosk gives the window the whole screen
        for x, y, color in (200, 149, YELLOW), (199, 149, BLUE), (200, 150, BLUE):
            self.expect_color(x, y, color)

    def test_capture_runs_on_the_virtual_clock(self):
        for mode, times in ("poll", ["0", "16", "33"]), ("single", ["0", "116", "233"]):
            picture, printed = self.capture(f"sdl-quadrants {mode}", 3)
            self.assertEqual(printed.split()[1::2], times)
            self.assertEqual([picture.getpixel((79, y)) for y in (0, 59)], [YELLOW, BLUE])

    def test_capture_ends_when_the_program_waits_for_good(self):
        picture, _ = self.capture("sdl-quadrants wait", 1000, SDL_VIDEODRIVER="dummy")
        self.assertEqual(picture.getpixel((79, 0)), YELLOW)

    def test_with_no_display_it_says_how_to_capture(self):
        self.assertIn("PINHOLE_CAPTURE=", self.run_program("sdl-quadrants", 3).stderr)


if __name__ == "__main__":
    unittest.main()
