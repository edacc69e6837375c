"""GLUT in a real window under Xvfb, worked by xdotool."""
import ctypes
import shutil
import signal
import struct
import subprocess
import unittest
from pathlib import Path

from harness import BLUE, ENVIRONMENT, GREEN, RED, SCREEN, YELLOW, Case, display, on_display, screenshot, xdotool

PAPER, HIGHLIGHT = (244, 244, 246), (48, 104, 200)


def ask_to_close(window):
    """Does what a window manager's close button does."""
    xlib = ctypes.CDLL("libX11.so.6")
    xlib.XOpenDisplay.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xlib.XOpenDisplay(display().encode()))
    protocols, delete = (xlib.XInternAtom(connection, name, 0) for name in (b"WM_PROTOCOLS", b"WM_DELETE_WINDOW"))
    client_message = struct.pack("iLiPLLil", 33, 0, 1, 0, window, protocols, 32, delete).ljust(192, b"\0")
    xlib.XSendEvent(connection, ctypes.c_ulong(window), 0, ctypes.c_long(0), client_message)
    xlib.XCloseDisplay(connection)


def set_layout(name):
    subprocess.run(["setxkbmap", "-display", display(), name], check=True)


class EventsProgram(Case):
    def setUp(self):
        self.start("glut-events")
        self.expect("1 reshape 400 300", "1 visible 1", "2 reshape 100 80", "1 display", "2 display", "3 display")
        self.do("mousemove 200 50", "1 entered 1", "1 move 200 50")

    def do(self, command, *lines):
        xdotool(*command.split())
        return self.expect(*lines)


class Windows(EventsProgram):
    def test_subwindows_stack_move_hide_and_go(self):
        for x, y, color in (19, 200, RED), (20, 200, GREEN), (110, 230, BLUE), (110, 299, BLUE), (110, 300, (0, 0, 0)):
            self.expect_color(x, y, color)
        self.do("key b")
        self.expect_color(110, 230, GREEN)
        self.do("key m", "3 position 300 200", "3 reshape 40 30", "3 display")
        self.expect_color(339, 229, BLUE)
        self.expect_color(150, 250, RED)
        self.do("key h", "2 visible 0")
        self.expect_color(20, 200, RED)
        self.do("mousemove 310 210 key d", "3 key 100 at 10 10 with 0", "3 close")
        self.expect_color(310, 210, RED)

    def test_the_user_and_the_program_can_both_resize(self):
        self.do(f"windowsize {self.window_named('events')} 500 450", "1 reshape 500 450", "1 display")
        self.expect_color(499, 449, RED)
        self.expect_color(110, 419, BLUE)
        self.do("key r", "1 reshape 450 320")
        self.expect_color(469, 349, RED)
        self.do(f"windowsize {self.window_named('renamed')} 1 1", "1 reshape 1 1", "1 display")

    def test_full_screen_and_game_mode_come_and_go(self):
        self.do("key f", "1 reshape {} {}".format(*SCREEN))
        self.expect_color(SCREEN[0] - 1, SCREEN[1] - 1, RED)
        self.do("key f", "1 reshape 400 300")
        self.do("key g", "4 reshape {} {}".format(*SCREEN))
        self.expect_color(200, 50, YELLOW)
        self.do("key G", "4 close")
        self.expect_color(200, 50, RED)

    def test_closing_one_window_of_two_ends_the_main_loop(self):
        self.do("key n", "4 display")
        self.expect_color(600, 50, YELLOW)
        self.do("mousemove 610 70 click 1", "4 button 0 down at 10 20 with 0")
        ask_to_close(int(self.window_named("second")))
        self.expect("4 close", "3 close", "2 close", "1 close", "0 returned")

    def test_an_idle_program_sleeps_loads_no_other_opengl_or_sdl_and_can_be_killed(self):
        self.expect_asleep()
        self.assertNotRegex(Path(f"/proc/{self.program.pid}/maps").read_text(), r"/lib(GL|EGL|GLX|OpenGL)\.so|glut-sdl")
        self.program.terminate()
        self.assertEqual(self.program.wait(10), -signal.SIGTERM)


class Input(EventsProgram):
    def test_keys(self):
        for key, code, modifiers in (("a", 97, 0), ("A", 65, 1), ("at", 64, 1), ("ctrl+c", 3, 2), ("alt+x", 120, 4),
                                     ("Return", 13, 0), ("Escape", 27, 0), ("Tab", 9, 0), ("BackSpace", 8, 0),
                                     ("Delete", 127, 0), ("space", 32, 0), ("KP_Enter", 13, 0), ("KP_Add", 43, 0),
                                     ("ctrl+bracketleft", 27, 2), ("ctrl+space", 0, 2), ("ctrl+slash", 31, 2)):
            self.do(f"key {key}", f"1 key {code} at 200 50 with {modifiers}", f"1 key-up {code} at 200 50")
        for key, code in ("F1", 1), ("F12", 12), ("Left", 100), ("Next", 105), ("Insert", 108), ("Shift_L", 112):
            self.do(f"key {key}", f"1 special {code} at 200 50", f"1 special-up {code} at 200 50")

    def test_alt_gr_is_not_alt(self):
        set_layout("de")
        self.addCleanup(set_layout, "us")
        right_alt, q = 108, 24  # X's key codes
        others = self.do(f"keydown {right_alt} key {q} keyup {right_alt}", "1 key 64 at 200 50 with 0")
        self.assertEqual([line for line in others if "special" in line], [])

    def test_a_dead_key_types_its_accent_and_leaves_the_next_key_alone(self):
        set_layout("de")
        self.addCleanup(set_layout, "us")
        acute, circumflex, o_umlaut = 21, 49, 47  # X's key codes
        for key, code in (acute, 180), ("e", 101), (circumflex, 94), (o_umlaut, 246):
            self.do(f"key {key}", f"1 key {code} at 200 50 with 0", f"1 key-up {code} at 200 50")

    def test_a_key_or_click_says_where_the_pointer_is_though_it_is_outside_or_the_window_has_moved(self):
        self.do("key r", "1 position 20 30")
        self.do("click 1 click 4", "1 button 0 down at 180 20 with 0", "1 button 3 down at 180 20 with 0")
        self.do("key a", "1 key 97 at 180 20 with 0")
        self.do(f"windowfocus {self.window_named('renamed')} mousemove 700 10", "1 entered 0")
        self.do("key a", "1 key 97 at 680 -20 with 0")

    def test_a_held_key_repeats_unless_that_is_ignored(self):
        press, release = "1 key 97 at 200 50 with 0", "1 key-up 97 at 200 50"
        self.addCleanup(xdotool, "keyup", "a")
        self.assertNotIn(release, self.do("keydown a", press, press, press))
        self.do("keyup a key i", release, "1 key 105 at 200 50 with 0")
        self.do("keydown a", press)
        self.assertNotIn(press, self.do("sleep 0.9 keyup a", release))

    def test_the_pointer_goes_to_the_subwindow_under_it_and_a_drag_stays_there(self):
        self.do("mousemove 30 210", "1 entered 0", "2 entered 1", "2 move 10 10")
        self.do("keydown ctrl mousedown 1 keyup ctrl", "2 button 0 down at 10 10 with 2")
        self.do("mousemove 30 100 mouseup 1", "2 drag 10 -100", "2 button 0 up at 10 -100 with 0")
        self.do("mousemove 31 100", "2 entered 0", "1 entered 1", "1 move 31 100")
        self.do("click 5", "1 button 4 down at 31 100 with 0", "1 button 4 up at 31 100 with 0")
        self.do("click 6 click 7", "1 button 5 down at 31 100 with 0", "1 button 6 up at 31 100 with 0")
        self.do("key w", "2 move 7 9")
        self.do("click 4 click 3", "2 wheel 0 1 at 7 9", "2 button 2 down at 7 9 with 0")
        self.do("click 6", "2 button 5 down at 7 9 with 0")  # the wheel callback is for up and down alone
        self.do("mousemove 700 700", "2 entered 0")


class Menus(EventsProgram):
    def test_press_drag_and_release_chooses(self):
        self.do("mousedown 3", "1 menu 1 at 200 50")
        self.expect_color(203, 100, PAPER)
        self.do("mousemove 220 100")
        self.expect_color(203, 100, HIGHLIGHT)
        others = self.do("mouseup 3", "1 menu 0 at 220 100", "1 chose 11 from 2")
        self.assertEqual([line for line in others if "button" in line or "drag" in line], [])
        self.expect_color(203, 100, RED)

    def test_clicks_reach_a_submenu(self):
        self.do("click 3 mousemove 220 80", "1 menu 1 at 200 50")
        self.expect_color(340, 108, PAPER)
        self.do("mousemove 350 100 click 1", "1 chose 21 from 1")
        self.do("mousemove 270 50 click 3 mousemove 290 80")
        self.expect_color(410, 108, PAPER)  # outside the window
        self.do("mousemove 420 80 click 1", "1 chose 20 from 1")
        self.expect_color(410, 108, (0, 0, 0))
        self.do("mousemove 200 50 key a", "1 key 97 at 200 50 with 0")

    def test_escape_or_a_click_elsewhere_chooses_nothing(self):
        others = self.do("click 3 mousemove 220 60 key Escape", "1 menu 0 at 220 60")
        others += self.do("click 3 mousemove 10 10 click 1 key a", "1 menu 0 at 10 10", "1 key 97 at 10 10 with 0")
        self.assertEqual([line for line in others if "chose" in line or "button" in line or " 27 " in line], [])
        self.expect_color(230, 70, RED)
        self.assertEqual(len(screenshot((0, 0, 400, 200)).getcolors()), 1)

    def test_a_menu_leaves_the_window_but_not_the_screen_and_a_tall_one_scrolls(self):
        self.do("mousemove 395 295 click 3", "1 menu 1 at 395 295")
        self.do("mousemove 420 305 click 1", "1 chose 10 from 2")
        self.do(f"mousemove 200 50 click 2 mousemove 220 {SCREEN[1] - 3} click 1", "1 chose 60 from 3")
        self.do("mousemove 200 50 click 2 mousemove 240 3 click 1", "1 chose 1 from 3")
        self.do(f"windowmove {self.window_named('events')} 1000 0", "1 position 1000 0")
        self.do("mousemove 1390 50 click 3", "1 menu 1 at 390 50")
        self.do("mousemove 1370 60 click 1", "1 chose 10 from 2")


class OtherPrograms(Case):
    def test_swaps_keep_to_the_refresh_rate_unless_vsync_is_off(self):
        def gaps(**variables):
            times = self.run_program("glut-scenarios paced", **on_display(), **variables).stdout.split()
            return sorted(int(later) - int(earlier) for earlier, later in zip(times, times[1:]))
        self.assertGreater(sum(gaps()), 28 * 1000 / 60)
        self.assertLess(gaps(PINHOLE_VSYNC="0")[15], 8)

    def test_the_display_flag_names_the_display(self):
        self.run_program(f"glut-scenarios paced -display {display()}", **{**on_display(), "DISPLAY": ""},
                         PINHOLE_VSYNC="0")

    def test_closing_the_window_ends_a_program_with_a_loop_of_its_own(self):
        self.start("glut-scenarios own-loop")
        ask_to_close(int(self.window_named("scenario")))
        self.assertEqual(self.program.wait(10), 0)

    def test_a_screen_of_30_bits(self):
        deep = display(30)
        self.start("glut-events", DISPLAY=deep)
        self.expect("1 display", "2 display", "3 display")
        dump = subprocess.run(["xwd", "-display", deep, "-name", "events"], check=True, capture_output=True).stdout
        masks = struct.unpack_from(">3I", dump, 56)  # of red, green and blue: SDL picks a visual of 30 or 32 bits
        pixels = struct.unpack("<120000I", dump[-400 * 300 * 4:])
        self.assertEqual([[(pixels[y * 400 + 30] & mask) / mask for mask in masks] for y in (0, 210)],
                         [[1, 0, 0], [0, 1, 0]])

    def test_sdls_variables_stop_nothing(self):
        self.start("glut-events", SDL_VIDEODRIVER="wayland", SDL_VIDEO_X11_WINDOW_VISUALID="0x7777",
                   SDL_FRAMEBUFFER_ACCELERATION="1", SDL_RENDER_DRIVER="opengl")
        self.expect("1 display")
        self.expect_color(200, 50, RED)

    @unittest.skipUnless(shutil.which("openbox"), "needs a window manager (Debian: openbox)")
    def test_a_position_is_that_of_the_frame_and_full_screen_gives_it_back(self):
        managed, ready = display(16), self.here / "ready"
        manager = subprocess.Popen(["openbox", "--startup", f"touch {ready}"], stderr=subprocess.DEVNULL,
                                   env={**ENVIRONMENT, "DISPLAY": managed, "HOME": self.here},
                                   stdout=subprocess.DEVNULL)
        self.addCleanup(manager.wait)
        self.addCleanup(manager.terminate)
        self.wait_until(ready.exists)

        def ask(*words):
            return subprocess.check_output(words, env={**ENVIRONMENT, "DISPLAY": managed}, text=True)

        def corner_of_frame(name):
            about = ask("xwininfo", "-name", name).splitlines()
            x, y, left, top = (int(line.split()[-1]) for line in about if "upper-left" in line)
            return (x - left, y - top) if top else None

        ask("xdotool", "mousemove", "200", "100")
        self.start("glut-events", DISPLAY=managed)
        self.expect("1 entered 1", "1 display")
        self.assertEqual(corner_of_frame("events"), (0, 0))
        for key, width, height in ("r", 450, 320), *[("f", *SCREEN), ("f", 450, 320)] * 2:
            ask("xdotool", "key", key)
            self.expect(f"1 reshape {width} {height}")
            if width == 450:
                self.wait_until(lambda: corner_of_frame("renamed") == (20, 30))
        self.assertIn("x:200 y:100", ask("xdotool", "getmouselocation"))

    def test_a_joystick(self):
        printed = self.run_program("glut-joystick", **on_display()).stdout
        if "real joystick" in printed:
            self.skipTest(printed)
        self.assertEqual(printed.splitlines(), ["1 with 3 axes and 4 buttons", "4 -1000 -500 250", "4 -1000 0 500"])


if __name__ == "__main__":
    unittest.main()
