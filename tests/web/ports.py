"""What people who port to the web bring: GLEW, SDL 1.2, GLFW, Emscripten's main loop, and flags on the link line."""
from pathlib import Path

from PIL import Image

import browser
import under_node
from building import WEB, build, link

RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)
SOURCE = "tests/web/toolkits.c"
TOOLKITS = {"GLUT": ("-lGLEW",), "SDL": ("-DSDL", "-lSDL"), "GLFW 3": ("-DGLFW=3", "-sUSE_GLFW=3"),
            "GLFW 2": ("-DGLFW=2", "-sUSE_GLFW=2")}
GREETING = ["Pinhole with 8 bits of alpha", "has 1 1 1 1, lacks 0 0 0"]


def program(toolkit: str, suffix: str) -> Path:
    return build(SOURCE, suffix, *TOOLKITS[toolkit], module="pinhole-glut" if toolkit == "GLUT" else "pinhole")


def loops_of(toolkit: str) -> list[str]:
    return ["stays", "returns", "own", "sleeping", *["glutMainLoop"] * (toolkit == "GLUT")]


class UnderNode(under_node.Case):
    def test_each_toolkit_in_each_loop_is_captured_on_the_virtual_clock(self) -> None:
        for toolkit in TOOLKITS:
            for loop in loops_of(toolkit):
                with self.subTest(toolkit=toolkit, loop=loop):
                    done = self.node(program(toolkit, ".js"), loop, PINHOLE_FRAMES="5", PINHOLE_CAPTURE="out.png")
                    time = 350 if loop == "sleeping" else 50
                    self.assertEqual((done.stdout.splitlines(), done.stderr),
                                     ([*GREETING, f"frame 4 at {time}", "goodbye"], ""))
                    with Image.open(self.here / "out.png") as picture:
                        colors = [picture.convert("RGB").getpixel(place) for place in ((39, 30), (40, 30), (39, 29))]
                        self.assertEqual((picture.size, colors), ((80, 60), [GREEN, BLUE, BLUE]))
                    (self.here / "out.png").unlink()

    def test_a_script_steers_glut_in_emscriptens_loop(self) -> None:
        (self.here / "test.txt").write_text("wait 2\nkey a\nsave a.png")
        self.assertIn("key a", self.node(program("GLUT", ".js"), "stays", PINHOLE_SCRIPT="test.txt").stdout)
        with Image.open(self.here / "a.png") as picture:
            self.assertEqual(picture.convert("RGB").getpixel((79, 0)), RED)

    def test_without_a_capture_there_is_no_window(self) -> None:
        for toolkit in TOOLKITS:
            self.assertIn("there is no display", self.node(program(toolkit, ".js"), "own", status=1).stderr)


class Page(browser.Case):
    def expect_it_to_work(self, page: Path, loop: str) -> None:
        self.open(page, f"args={loop}")
        self.expect(*GREETING)
        self.expect_color(39, 30, GREEN)
        self.expect_color(40, 30, BLUE)
        self.press("a")
        self.expect("key a")
        self.expect_color(40, 30, RED)
        self.press("q")
        self.assertEqual([line for line in self.expect(
            "goodbye", "The program has ended with status 3. Reload to run it again.") if "pinhole" in line], [])


class InChromium(Page):
    def test_each_toolkit_in_each_loop_draws_hears_keys_and_ends(self) -> None:
        for toolkit in TOOLKITS:
            for loop in loops_of(toolkit):
                if self.can_suspend or loop not in ("own", "sleeping"):
                    with self.subTest(toolkit=toolkit, loop=loop):
                        self.expect_it_to_work(program(toolkit, ".html"), loop)
                        self.doCleanups()

    def test_a_click_is_in_the_programs_pixels_on_a_dense_screen(self) -> None:
        self.open(program("SDL", ".html"), "args=stays", screen=(900, 600, 1.5))
        self.expect_color(39, 30, GREEN)
        self.assertAlmostEqual(self.box()["width"], 80 * 2 / 1.5, 1)
        self.click(40.5, 20.5)
        self.wait_until(lambda: {"click 29 15", "click 30 15"} & set(self.log()))  # The page's own x is rounded.


class InChromiumWithoutSuspension(InChromium):
    can_suspend = False


class Flags(Page):
    LEFT_OVER = ("-sLEGACY_GL_EMULATION", "-sASYNCIFY", "-sFULL_ES2", "-sGL_FFP_ONLY", "-sUSE_WEBGL2=0", "-fexceptions",
                 "-sNO_EXIT_RUNTIME", "-sFILESYSTEM=0", "-lGL", "-lGLU", "-lglut")

    def test_those_of_an_earlier_port_do_no_harm_before_pinholes(self) -> None:
        self.expect_it_to_work(build(SOURCE, ".html", *self.LEFT_OVER), "sleeping")

    def test_exceptions_are_caught_whichever_kind_was_asked_for(self) -> None:
        self.open(build("tests/web/habits.cpp", ".html", "-fexceptions", last=("-fexceptions",)))
        self.expect("error 0x500", "display")
        self.press("ej")
        self.expect("thrown", "jumped")

    def test_one_that_cannot_work_is_named(self) -> None:
        for flag, said in (("-sLEGACY_GL_EMULATION", "link Pinhole without -sLEGACY_GL_EMULATION"),
                           ("-sASYNCIFY", "link Pinhole without -sASYNCIFY"),
                           ("-sDISABLE_EXCEPTION_CATCHING=0", "error: .*DISABLE_EXCEPTION_CATCHING=0")):
            done = link(SOURCE, WEB / "refused.js", last=(flag,))
            self.assertNotEqual(done.returncode, 0)
            self.assertRegex(done.stdout, said)


class OwnPage(Page):
    def test_the_first_window_takes_the_canvas_that_the_page_has(self) -> None:
        shell = WEB / "own-shell.html"
        shell.write_text('<!DOCTYPE html><link rel="icon" href="data:,"><canvas></canvas>'
                         '<div class="pinhole-log"></div>'
                         '<script>var Module = {canvas: document.querySelector("canvas")};</script>{{{ SCRIPT }}}')
        for toolkit in "GLUT", "SDL":
            page = build(SOURCE, ".html", *TOOLKITS[toolkit], last=("--shell-file", str(shell)))
            self.expect_it_to_work(page, "returns")
            self.assertEqual(self.ask("document.querySelectorAll('canvas, header').length"), 1)
