"""One script, on Pinhole::SDL2 and on unmodified programs for SDL2, GLFW and Xlib."""
import unittest

from harness import GREEN, PROGRAMS, Case, on_display

SCRIPT = "key a; type B; click 20 30 right; wheel down; down Left; wait 550ms; up Left; resize 100 70; save a.png"
HEARD = ["down A", "text a", "up A", "down Left Shift", "down B", "text B", "up B", "up Left Shift",
         "press 3 at 20 30", "release 3 at 20 30", "wheel -1", "down Left", "repeat Left", "repeat Left", "up Left"]


class Toolkits(Case):
    def test_each_hears_the_same_whether_it_polls_or_waits(self):
        programs = [f"{name} {mode}" for name in ("pinhole-sdl2", "sdl2", "glfw", "xlib") for mode in ("poll", "wait")]
        for program in *programs, "sdl2 timed":
            with self.subTest(program):
                done = self.play(SCRIPT, f"capture-{program}")
                self.assertEqual((done.stdout.splitlines(), done.stderr), (HEARD, ""))
                self.assertEqual(self.picture("a.png").getcolors(), [(100 * 70, (6, 0, 0))])

    def test_time_passes_for_a_program_that_spins_until_it_has_input(self):
        self.assertEqual(self.play("key a; wait 1s; key a", "capture-xlib spin").stdout.splitlines(), HEARD[:3] * 2)

    def test_sdls_state_is_that_of_its_events(self):
        for name in "pinhole-sdl2", "sdl2":
            done = self.play("move 7 8; down RightButton; down Left; key shift+s", f"capture-{name} poll")
            self.assertIn("state 7 8 4, left 1, shift 1, focus 1\n", done.stdout)

    def test_a_waiting_program_waits_an_hour_in_no_time(self):
        for name in "sdl2", "glfw", "xlib":
            report = self.play("wait 3500s; key a", f"capture-{name} wait").report
            self.assertEqual((report["milliseconds"] // 1000, report["warnings"]), (3500, []))

    def test_each_refresh_is_a_frame_for_a_program_that_only_waits(self):
        # GLFW swaps once before it shows its window, which takes a refresh and is no frame.
        for name, milliseconds in ("pinhole-sdl2", 500), ("glfw", 516), ("xlib", 500):
            report = self.play("wait 30", f"capture-{name} wait").report
            self.assertEqual((report["milliseconds"], report["warnings"]), (milliseconds, []))

    def test_one_of_several_windows_is_watched(self):
        self.play("wait 4; save a.png; window second; save b.png; window 1; expect a.png", "capture-xlib two")
        self.assertEqual([self.picture(name).getpixel((0, 0)) for name in ("a.png", "b.png")], [(0, 0, 0), GREEN])

    def test_no_other_x_server_is_ever_steered(self):
        (self.here / "test.txt").write_text("key a")
        command = f"pinhole-run --script test.txt env DISPLAY={on_display()['DISPLAY']} {PROGRAMS}/capture-xlib poll"
        done = self.run_program(command, 1)
        self.assertEqual(done.stdout, "")
        self.assertIn("pinhole-run's own server", done.stderr)

    def test_only_an_x11_program_needs_xvfb(self):
        for program in "capture-habits turns", "capture-pinhole-sdl2 poll":
            self.play("key a", program, PATH=str(self.here))
        self.assertIn("needs Xvfb", self.play("key a", "capture-xlib poll", 3, PATH=str(self.here)).stderr)

    def test_a_menu_by_label_is_gluts_alone(self):
        self.assertIn("only GLUT", self.play("menu Quit", "capture-xlib poll", 1).stderr)


unittest.main()
