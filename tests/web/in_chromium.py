"""GLUT programs on a page, in a browser that can suspend WebAssembly and in one that can't."""
import time

from selenium.webdriver import Keys

from browser import Case, devtools
from building import WEB, build

RED, GREEN, BLUE, YELLOW = (255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 0)
PAPER, HIGHLIGHT = (244, 244, 246), (48, 104, 200)
ENDED = "The program has ended. Reload to run it again."


class EventsProgram(Case):
    screen = (1400, 800, 1.0)

    def setUp(self) -> None:
        self.open(build("tests/glut/programs/events.c", ".html"), screen=self.screen)
        self.expect("1 reshape 400 300", "1 visible 1", "2 reshape 100 80", "1 display", "2 display", "3 display")
        self.move(200, 50)
        self.expect("1 entered 1")


class Input(EventsProgram):
    def test_keys(self) -> None:
        for key, holding, code, modifiers in (
                ("a", "", 97, 0), ("a", Keys.SHIFT, 65, 1), ("x", Keys.CONTROL, 24, 2), ("x", Keys.ALT, 120, 4),
                (Keys.RETURN, "", 13, 0), (Keys.ESCAPE, "", 27, 0), (Keys.BACKSPACE, "", 8, 0),
                (Keys.DELETE, "", 127, 0), (" ", "", 32, 0), ("é", "", 233, 0)):
            self.press(key, holding)
            self.expect(f"1 key {code} at 200 50 with {modifiers}", f"1 key-up {code} at 200 50")
        for key, code in (Keys.F1, 1), (Keys.F10, 10), (Keys.LEFT, 100), (Keys.PAGE_DOWN, 105), (Keys.SHIFT, 112):
            self.press(key)
            self.expect(f"1 special {code} at 200 50", f"1 special-up {code} at 200 50")

    def test_the_browser_keeps_its_own_keys_and_its_zoom(self) -> None:
        self.ask("['keydown', 'wheel'].forEach(kind => addEventListener(kind, event => "
                 "window.taken = event.defaultPrevented))")
        for key, holding, taken in (Keys.LEFT, "", True), (Keys.RIGHT, Keys.ALT, False), ("f", Keys.CONTROL, False):
            self.press(key, holding)
            self.assertEqual(self.ask("taken"), taken)
        for control, taken in ("false", True), ("true", False):
            self.ask("document.querySelector('canvas').dispatchEvent(new WheelEvent('wheel', "
                     f"{{deltaY: 120, ctrlKey: {control}, bubbles: true, cancelable: true}}))")
            self.assertEqual(self.ask("taken"), taken)
        self.press(Keys.TAB, Keys.SHIFT)
        self.assertEqual(self.ask("document.activeElement.title"), "Close")
        self.press(Keys.TAB + Keys.TAB)
        self.assertNotEqual(self.ask("document.activeElement.tagName"), "CANVAS")
        self.assertEqual(self.expect("1 key 9 at 200 50 with 0").count("1 button 4 down at 200 50 with 0"), 1)

    def test_a_pinch_clicks_nothing_however_late_its_second_finger(self) -> None:
        self.touch("Start", (100, 50), (200, 50))
        self.touch("Move", (100, 50), (240, 50))
        self.touch("End")
        self.assertEqual([line for line in self.expect("1 button 3 up at 100 50 with 0") if "button 0" in line], [])
        self.touch("Start", (110, 50))
        self.expect("1 button 0 down at 110 50 with 0")
        self.touch("Start", (110, 50), (200, 50))
        self.touch("Move", (110, 50), (240, 50))
        self.touch("End")
        self.expect("1 button 0 up at -1 -1 with 0", "1 button 3 up at 110 50 with 0")

    def test_a_held_key_repeats_and_comes_up_when_the_page_loses_the_keyboard(self) -> None:
        for repeats in False, True:
            devtools("Input.dispatchKeyEvent", type="keyDown", key="a", code="KeyA", autoRepeat=repeats)
        self.assertNotIn("1 key-up 97 at 200 50", self.expect(*["1 key 97 at 200 50 with 0"] * 2))
        self.ask("dispatchEvent(new Event('blur'))")
        self.expect("1 key-up 97 at 200 50")

    def test_a_drag_stays_with_its_subwindow_even_outside_the_canvas(self) -> None:
        self.move(30, 210)
        self.button("left", True, modifiers=2)
        self.expect("2 entered 1", "2 move 10 10", "2 button 0 down at 10 10 with 2")
        self.button("middle", True)
        self.move(-40, 100)
        self.button("middle", False)
        self.button("left", False)
        self.expect("2 button 1 down at 10 10 with 0", "2 drag -60 -100", "2 button 1 up at -60 -100 with 0",
                    "2 button 0 up at -60 -100 with 0", "2 entered 0")

    def test_the_wheel_and_the_cursor(self) -> None:
        self.wheel(0, 120)
        self.wheel(-120, 0)
        self.expect("1 button 4 down at 200 50 with 0", "1 button 4 up at 200 50 with 0",
                    "1 button 5 down at 200 50 with 0")
        self.press("w")
        self.expect("2 move 7 9")
        for _ in range(5):
            self.wheel(0, -12)
        self.press("a")
        self.assertEqual(self.expect("2 key 97 at 7 9 with 0").count("2 wheel 0 1 at 7 9"), 1)
        self.assertEqual(self.ask("document.querySelector('canvas').style.cursor"), "crosshair")

    def test_a_menu_and_its_submenu(self) -> None:
        self.click(100, 50, "right")
        self.move(120, 80)
        self.expect_color(103, 80, HIGHLIGHT)
        self.expect_color(240, 108, PAPER)
        self.screenshot("menu")
        self.click(250, 100)
        self.expect("1 menu 1 at 100 50", "1 chose 21 from 1")
        self.expect_color(103, 80, RED)

    def test_fingers_drag_pinch_and_tap_for_a_menu(self) -> None:
        self.touch("Start", (100, 60))
        self.touch("Move", (140, 90))
        self.touch("End")
        self.expect("1 button 0 down at 100 60 with 0", "1 drag 140 90", "1 button 0 up at 140 90 with 0")
        self.touch("Start", (100, 50), (200, 50))
        self.touch("Move", (100, 50), (260, 50))
        self.touch("End")
        self.expect("1 button 3 down at 100 50 with 0")
        self.touch("Start", (100, 50), (200, 50))
        self.touch("End")
        self.assertEqual([line for line in self.expect("1 menu 1 at 100 50") if "menu" in line], [])
        self.touch("Start", (120, 60))
        self.touch("End")
        self.expect("1 chose 10 from 2")


class Windows(EventsProgram):
    def test_subwindows_stack_move_and_hide(self) -> None:
        for x, y, color in (19, 200, RED), (20, 200, GREEN), (110, 230, BLUE):
            self.expect_color(x, y, color)
        self.press("b")
        self.expect_color(110, 230, GREEN)
        self.press("m")
        self.expect_color(339, 229, BLUE)
        self.press("h")
        self.expect_color(20, 200, RED)

    def test_the_user_and_the_program_can_both_resize(self) -> None:
        self.drag((404, 304), (504, 454))
        self.expect("1 reshape 500 450")
        self.expect_color(499, 449, RED)
        self.press("r")
        self.expect("1 reshape 450 320")
        self.assertEqual(self.ask("document.title"), "renamed")
        self.press_button("Maximise")
        self.expect("1 reshape 1400 772")
        self.set_screen(900, 628)
        self.expect("1 reshape 900 600")
        self.expect_color(899, 599, RED)
        self.press_button("Maximise")
        self.expect("1 reshape 450 320")

    def test_full_screen_and_game_mode_come_and_go(self) -> None:
        self.press("f")
        self.expect("1 reshape 1400 800")
        self.wait_until(lambda: self.screenshot("full").getpixel((1399, 0)) == RED)
        self.press("f")
        self.expect("1 reshape 400 300")
        self.press("g")
        self.expect("4 reshape 1400 800")
        self.wait_until(lambda: self.screenshot("game").getpixel((0, 799)) == YELLOW)
        self.press("G")
        self.expect("4 close")
        self.press("I")
        self.expect("1 visible 0")
        self.click(50, -10)
        self.expect("1 visible 1")

    def test_leaving_full_screen_by_the_browser_brings_the_title_bar_back(self) -> None:
        self.press("f")
        self.wait_until(lambda: self.ask("document.fullscreenElement !== null"))
        self.assertEqual(self.box("header")["height"], 0)
        self.ask("document.exitFullscreen()")
        self.expect("1 reshape 400 300")
        self.assertEqual(self.box("header")["height"], 28)
        self.press("f")
        self.expect("1 reshape 1400 800")

    def test_closing_one_window_of_two_ends_the_main_loop(self) -> None:
        self.press("n")
        self.expect_color(0, 0, YELLOW, index=1)
        self.screenshot("two-windows")
        self.press_button("Close", 1)
        self.expect("4 close", "1 close", *["0 returned"] * self.can_suspend, ENDED)


class DenseScreen(EventsProgram):
    screen = (900, 600, 2.0)

    def test_pixels_are_doubled_sharply_until_the_user_asks_for_them_all(self) -> None:
        self.expect("1 move 200 50")
        self.click(100, 50, "right")
        self.expect_color(103, 80, PAPER)
        box = self.box()
        self.assertEqual(self.expect_sharp_canvas("dense"), 2)
        self.press(Keys.ESCAPE)
        self.press_button("Use every pixel")
        self.expect("1 reshape 800 600")
        self.assertEqual(self.box(), box)
        self.move(300, 20)
        self.expect("1 move 600 40")
        self.click(100, 50, "right")
        self.expect_color(206, 160, PAPER)

    def test_a_window_that_does_not_fit_has_fewer_pixels_then_smaller_ones_and_is_resampled_last(self) -> None:
        for height, size, shown_height in (284, "320 240", 240), (224, "400 300", 150), (134, "400 300", 90):
            self.set_screen(900, height, 2)
            self.wait_until(lambda: self.box()["height"] == shown_height)
            self.assertEqual(self.ask("document.querySelector('canvas').style.imageRendering"),
                             "auto" if shown_height == 90 else "pixelated")
            self.wait_until(lambda: [line for line in self.log() if "1 reshape" in line][-1] == f"1 reshape {size}")
        self.move(0.3 * 300.5, 0.3 * 20.5)
        self.expect("1 move 300 20")


class Habits(Case):
    arguments = ""

    def setUp(self) -> None:
        note = WEB / "note.txt"
        note.write_text("embedded")
        self.open(build("tests/web/habits.cpp", ".html", "-O2", "--embed-file", f"{note}@note.txt"),
                  f"PINHOLE_DEBUG=1&PINHOLE_FRAMES=1&PINHOLE_EXPECT=a.png&args={self.arguments}")
        self.expect("the note says embedded", "<b>plain</b>", "error 0x500", "display")

    def test_settings_come_from_the_address_and_text_stays_text(self) -> None:
        self.assertRegex("\n".join(self.log()), "(?s)PINHOLE_FRAMES is ignored.*EXPECT is ignored.*pinhole: .*glEnable")
        self.assertEqual(self.ask("[document.title, document.querySelector('b, i')]"), ["<i>habits</i>", None])
        self.press("t")
        self.wait_until(lambda: self.ask("document.title") == "café")

    def test_exceptions_jumps_and_mains_variables_work_and_exit_destroys_none(self) -> None:
        self.press("ejnq")
        self.expect("thrown", "jumped", "a name too long to be kept inside the string",
                    "The program has ended with status 3. Reload to run it again.")
        self.expect_color(0, 0, BLUE)
        self.screenshot("ended")
        self.assertNotIn("the scene is destroyed", self.log())

    def test_a_program_can_keep_warping_the_pointer_back(self) -> None:
        self.press("l")
        for x, y, turn in (60, 50, "10 0"), (63, 48, "3 -2"), (70, 48, "7 0"):
            self.move(x, y)
            self.expect(f"turn {turn}")

    def test_a_window_with_no_reshape_callback_keeps_its_pixels(self) -> None:
        self.set_screen(900, 300)
        self.wait_until(lambda: self.box()["height"] == 256)
        self.press("n")
        self.expect("a name too long to be kept inside the string")
        self.assertEqual(self.canvas().size, (300, 300))

    def test_the_pages_own_script_can_ask_for_a_frame(self) -> None:
        self.ask("Module._post_redisplay()")
        self.expect("display")

    def test_a_gamepad_is_a_joystick(self) -> None:
        self.ask("navigator.getGamepads = () => [null, {axes: [-1, 0.5], buttons: [{}, {pressed: true}]}], 0")
        self.press("p")
        self.expect("joystick 2 -1000 500 0")

    def test_a_crash_is_explained(self) -> None:
        self.press("c")
        self.expect("pinhole: a callback must have just the parameters that it is called with")
        errors: list[str] = []

        def is_logged() -> bool:  # the browser's log may be behind the page
            errors.extend(self.uncaught_errors())
            return bool(errors)
        self.wait_until(is_logged)
        self.assertEqual(len(errors), 1)


class Loops(Case):
    def times_of(self, scenario: str, frames: int, query: str = "") -> list[int]:
        """The red of each frame is its number, so the canvas shows that they are being painted."""
        self.open(build("tests/glut/programs/scenarios.c", ".html"), f"args={scenario}&{query}")
        self.wait_until(lambda: len(self.log()) >= frames)
        self.wait_until(lambda: self.canvas().getpixel((0, 0))[0] >= frames)
        return [int(line) for line in self.log()[:frames]]

    def test_swaps_keep_to_the_refresh_rate(self) -> None:
        times = self.times_of("animated", 31)
        self.assertGreater(times[-1] - times[0], 27 * 1000 / 60)

    def test_unless_vsync_is_off(self) -> None:
        times = self.times_of("animated", 31, "PINHOLE_VSYNC=0")
        self.assertLess(sorted(later - earlier for earlier, later in zip(times, times[1:]))[15], 8)

    def test_timers(self) -> None:
        times = self.times_of("timer", 3)
        self.assertTrue(990 < times[2] - times[1] < 1900, times)

    def test_a_program_with_nothing_to_do_sleeps(self) -> None:
        def seconds_busy() -> float:
            metrics = devtools("Performance.getMetrics")["metrics"]
            return float(next(metric["value"] for metric in metrics if metric["name"] == "TaskDuration"))

        def is_quiet() -> bool:
            before = seconds_busy()
            time.sleep(0.5)
            return before > 0 and seconds_busy() - before < 0.003
        devtools("Performance.enable")
        self.times_of("still", 1)
        self.wait_until(is_quiet)

    def test_a_loop_of_the_programs_own(self) -> None:
        if self.can_suspend:
            for scenario in "own-loop", "never-returns", "flushes-for-good":
                self.times_of(scenario, 10)
        else:
            self.open(build("tests/glut/programs/scenarios.c", ".html"), "args=own-loop")
            self.expect("pinhole: this program draws in a loop of its own, "
                        "which needs a browser with WebAssembly's JSPI")


class WindowsWithoutSuspension(Windows):
    can_suspend = False


class HabitsWithoutSuspension(Habits):
    can_suspend = False


class HabitsInEmscriptensLoop(Habits):
    arguments = "loop"
    test_a_crash_is_explained = None  # There it is Emscripten that catches it.


class LoopsWithoutSuspension(Loops):
    can_suspend = False
