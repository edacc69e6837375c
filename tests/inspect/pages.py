"""PINHOLE_INSPECT and --inspect: the pages that they write, in a browser."""
import re
import subprocess
import unittest

from browser import PageCase, actions
from harness import ENVIRONMENT, PROGRAMS, Case
from selenium.webdriver import Keys

# In mistakes.c, draw 1 is the clear, 2 the floor, 3 and 5 the solids, and 4 the subject.
VERDICTS = {
    "behind": "Behind the camera",
    "too_far": "Beyond the far plane.*the far plane is at 20\\.",
    "too_near": "Nearer than the near plane.*the near plane is at 1\\.",
    "zero_to_one": "Nearer than the near plane.*the near plane is at 1\\.9",
    "scaled_first": "Out of view: to the right",
    "clip_plane": "Cut away by GL_CLIP_PLANE2",
    "clockwise": "All 2 triangles culled: they run clockwise.*wrong order",
    "mirrored": "All 2 triangles culled.*modelview mirrors it",
    "inside_out": "Perhaps inside out",
    "no_viewport": "The viewport is empty.*0, 0, 320, 0",
    "sky_colored": "Changes no pixel",
    "flattened": "Flattened to nothing",
    "divided_by_zero": "Its coordinates are not finite",
    "tiny": "Too small",
    "two_vertices": "Has no whole primitive.*too few vertices",
    "no_array": "Has no whole primitive.*GL_VERTEX_ARRAY",
    "raster_position": "The raster position is not valid",
    "scissor": "Outside the scissor box.*0, 0, 20, 20",
    "alpha_test": "Fails the alpha test.*GL_LESS.*0.5",
    "stencil": "Fails the stencil test.*GL_EQUAL",
    "inside": "Hidden by draw 3",
    "inside_later": "Hidden by draw 5",
    "no_depth_test": "Painted over by draw 5.*GL_DEPTH_TEST was off",
    "color_mask": "Writes no colour",
    "transparent": "Transparent",
    "fog": "Lost in the fog",
    "no_light": "Black: no light reaches it.*GL_LIGHT0",
    "lit_from_behind": "Black: no light reaches it.*face away",
    "long_normals": "Too bright: its normals are 2 long",
    "no_color_material": "Grey: lighting ignores glColor",
    "no_mipmaps": "Untextured: texture 7 is incomplete.*mipmap",
    "texture_left_on": "All of it takes one texel of texture 7",
}


class Mistakes(PageCase):
    def test_each_gets_its_verdict_and_nothing_else_is_blamed(self) -> None:
        for name, verdict in VERDICTS.items():
            with self.subTest(name):
                self.inspect(f"inspect-mistakes {name}", 2)
                self.assertRegex(self.text("#summary"), "^4 draws, 1 (not showing|suspect)$")
                self.press("n")
                self.assertRegex(self.text("#details-title"), "^Draw 4:")
                self.assertRegex(self.text(".verdict"), f"^{verdict}")

    def test_a_right_program_is_explained(self) -> None:
        self.inspect("inspect-mistakes none", 2)
        self.assertEqual(self.text("#summary"), "4 draws")
        self.assertEqual(self.text(".verdict"), "All 4 draws show")
        self.click(".row", "4glBegin(GL_QUADS)")
        self.assertEqual(self.texts(".made-by li"),
                         ["glLoadIdentity()", "gluLookAt(0, 2, 6, 0, 0, 0, 0, 1, 0)",
                          "gluPerspective(45, 1.6, 1, 20) earlier"])
        self.assertEqual(self.texts(".matrix span")[8:12], ["0", "0.316", "0.949", "-6.325"])
        state = self.texts("#details tr")
        self.assertIn("GL_CULL_FACEon", state)
        self.assertNotIn("GL_BLEND", "".join(state))
        self.assertIn("direction to it1, 2.214, 2.846", state)
        self.assertIn("GL_TEXTURE_2D, 2×2, GL_RGBA", self.text(".card"))

        # The third corner, worked by hand.
        self.find("#vertex").send_keys(Keys.UP, Keys.UP)
        self.assertEqual(self.texts(".stage span")[:8], "0.500 0.500 0.000 1.000 0.500 0.474 -6.166 1.000".split())
        self.assertEqual(self.texts(".stage span")[-3:], ["179.6", "118.6", "0.882"])

    def test_what_is_clipped_can_be_seen_from_outside(self) -> None:
        self.inspect("inspect-mistakes behind")
        self.press("n")
        view = self.canvas("outside")
        purple = [(x, y) for y in range(view.height) for x in range(view.width)
                  if view.getpixel((x, y))[1] + 40 < min(view.getpixel((x, y))[::2]) and view.getpixel((x, y))[1] > 100]
        self.assertGreater(len(purple), 100)

        self.click("#fits button", "Close up")
        self.canvas("outside")
        canvas = self.find("#outside-canvas")
        actions().move_to_element_with_offset(canvas, 10, 10).click().perform()
        self.assertNotEqual(self.find("#vertex").get_property("value"), "1")
        self.assertEqual(self.text("#vertex-fate"), "Behind the camera")
        for turn in lambda: self.press(Keys.LEFT), actions().drag_and_drop_by_offset(canvas, 40, 0).perform:
            before = self.canvas("outside")
            turn()
            self.assertNotEqual(self.canvas("outside").tobytes(), before.tobytes())

    def test_the_tree_works_by_keyboard(self) -> None:
        self.inspect("inspect-mistakes inside", 2)
        chosen = ".row[aria-selected=true] .text"
        for keys, text in [(Keys.DOWN, "glClear(colour, depth)"), ("n", "glBegin(GL_QUADS)"),
                           (Keys.UP, "glScale(0.3, 0.3, 0.3)"), (Keys.LEFT, "glPushMatrix"), (2 * Keys.LEFT, "subject"),
                           (Keys.HOME, "The whole frame")]:
            self.press(keys)
            self.assertEqual(self.text(chosen), text)
        self.assertNotIn("glScale", self.text(".row"))
        self.find("#only-problems").send_keys(Keys.SPACE, "p")
        self.assertEqual(self.texts(".row .text"), ["The whole frame", "subject", "glPushMatrix", "glBegin(GL_QUADS)"])
        self.find(".verdict button").send_keys(Keys.ENTER)
        self.assertRegex(self.text("#details-title"), "^Draw 3:")
        self.find("#picture-frame").send_keys(Keys.UP, Keys.UP, Keys.LEFT)
        self.assertEqual(self.text("#pixel-title"), "Pixel 159, 101 from the bottom left")


class Offscreen(PageCase):
    def test_a_finish_or_a_read_ends_a_frame(self) -> None:
        for frame in 1, 2, 3:
            self.inspect("inspect-offscreen layers", frame)
            self.assertEqual(self.text("#title"), f"inspect-offscreen, frame {frame}")
            self.assertEqual(self.canvas("picture").getpixel((20, 15)), (80 * frame, 0, 0))
            self.assert_same(self.canvas("picture"), self.picture("frame.png"))

    @unittest.skipUnless((PROGRAMS / "inspect-pbuffer").exists(), "there is no EGL")
    def test_a_finish_and_its_swap_are_one_frame(self) -> None:
        self.inspect("inspect-pbuffer", 3, EGL_PLATFORM="surfaceless")
        self.assertEqual(self.canvas("picture").getcolors(), [(1200, (240, 0, 0))])
        self.assertEqual(self.text("#summary"), "1 draw")

    def test_a_pixel_has_its_history_and_each_buffer_its_picture(self) -> None:
        self.inspect("inspect-offscreen layers")
        self.click_pixel(12, 9)
        self.assertEqual(self.text("#pixel-title"), "Pixel 12, 9 from the bottom left")
        self.assertEqual(self.texts("#history .tag"),
                         ["written", "passed", *(f"failed the {test} test" for test in ("depth", "stencil", "alpha"))])
        self.assertEqual(self.texts("#history .hint")[1:4],
                         ["RGBA 80 0 0 255 · depth 0.50000 · stencil 0", "against draw 2", "stencil 1"])
        for key, legend in ("2", "0.5000"), ("3", "1"), ("4", "4"):
            self.press(key)
            swatch = self.find(f"#legend > :nth-child({self.texts('#legend > span').index(legend) + 1}) .swatch")
            self.assertIn(f"rgb{self.canvas('picture').getpixel((20, 15))}", swatch.get_attribute("style"))

        self.click("#history button", "Clear 1")
        self.press("1")
        self.assertEqual(self.canvas("picture").getcolors(), [(1200, (0, 0, 0))])
        self.click("#history button", "Draw 2")
        self.assertEqual(self.text(".verdict"), "Shows in 300 pixels")
        self.assertEqual(self.canvas("picture").getpixel((9, 15)), (255, 30, 240))
        self.press("h")
        self.assertEqual(self.canvas("picture").getpixel((9, 15)), (0, 0, 0))
        self.click_pixel(2, 2)
        self.assertEqual(self.texts("#history .tag"), ["written"])

    def test_mistakes_with_the_buffers(self) -> None:
        for scene, verdicts in {"stale": ["Hidden by depths from before this frame"],
                                "late": ["Erased by clear 3", "Leaves depth as it was: glDepthMask is off"],
                                "flat": ["Painted over by draw 3", "GL_DEPTH_TEST is on, but there is no depth buffer"]
                                }.items():
            self.inspect(f"inspect-offscreen {scene}", 1 + (scene == "stale"))
            for verdict in verdicts:
                self.press("n")
                self.assertEqual(self.text(".verdict strong"), verdict)

    def test_the_tree_follows_lists_and_groups_and_text_stays_text(self) -> None:
        text = "</script><img src=x onerror=alert(1)><!--\"\\'&amp;é@FRAME@"
        subprocess.run([PROGRAMS / "inspect-offscreen", "labels", text], cwd=self.here, check=True,
                       env={**ENVIRONMENT, "PINHOLE_INSPECT": "frame.html"})
        self.open("frame.html")
        levels = self.script("return [...document.querySelectorAll('.row')].map(row => Number(row.ariaLevel))")
        texts = [re.sub("(GL_INVALID_VALUE|up vector).*", "\\1", row) for row in self.texts(".row .text")]
        rows = list(zip(levels, texts))
        self.assertEqual(rows[2:], [
            (1, text), (2, "glPushMatrix"), (3, f"glCallList(1) {text}"),
            (4, "gluLookAt(0, 0, 0.25, 0, 0, 0, 0, 1, 0)"), (4, f"{text}(1.5)"), (4, "2 triangles"),
            (3, "GL_INVALID_VALUE"), (3, text), (1, "gluLookAt: the up vector"),
            (1, "gluLookAt(0, 0, 0, 0, 1, 0, 0, 1, 0)"), (1, "glLoadIdentity()")])
        self.assertEqual(self.text("#summary"), "1 draw, 2 errors, 2 warnings")
        for _ in rows:
            self.press(Keys.DOWN)
            self.assertEqual(self.texts("img"), [])

    def test_the_page_says_what_it_left_out(self) -> None:
        self.inspect("inspect-offscreen crowd")
        self.assertRegex(self.text("#notes"), "(?s)first 10000.*50000 rows.*no pictures.*their vertices")
        self.assert_same(self.canvas("picture"), self.picture("frame.png"))
        self.inspect("inspect-offscreen texture")
        self.assertEqual(self.text("#notes"), "Of framebuffer 5, one pixel in 2 each way is shown.")
        self.assert_same(self.canvas("picture"), self.picture("frame.png"))
        self.click(".row", "glDrawArrays")
        self.assertIn("framebuffer 5, 2048 by 1200", self.text("#picture-title"))

    def test_a_frame_that_never_ends_has_a_page_and_counting_goes_on(self) -> None:
        self.assertEqual(self.run_program("inspect-offscreen flush", PINHOLE_INSPECT="frame.html").stdout, "300\n")
        self.open("frame.html")
        self.assertIn("ended before", self.text("#notes"))
        self.assertEqual(self.text("#summary"), "4 draws, 3 not showing")


class Pictures(PageCase):
    def assert_changes_no_picture(self, command: str, frame: int) -> None:
        self.run_program(command, PINHOLE_FRAMES=str(frame), PINHOLE_CAPTURE="plain.png")
        self.inspect(command, frame)
        self.assert_same(self.picture("frame.png"), self.picture("plain.png"))

    @unittest.skipUnless((PROGRAMS / "demos").exists(), "the demos are not built")
    def test_the_demos_can_be_clicked_through(self) -> None:
        for name in "gears", "mirror", "robot", "sdl", "solar", "teapot", "walk":
            with self.subTest(name):
                self.assert_changes_no_picture(f"demos/{name}", 2)
                picture = self.picture("frame.png")
                self.assert_same(self.canvas("picture"), picture)
                self.assertGreater(len(self.canvas("outside").getcolors(1 << 24)), 20)
                background = picture.getpixel((0, 0))
                x = next(x for x in range(picture.width // 2, picture.width)
                         if picture.getpixel((x, picture.height // 2)) != background)
                self.click_pixel(x + 4, picture.height // 2)
                x, y = map(int, re.findall(r"\d+", self.text("#pixel-title")))
                written = re.findall(r"RGBA (\d+) (\d+) (\d+)", self.text("#history"))
                self.assertEqual(tuple(map(int, written[-1])), picture.getpixel((x, picture.height - 1 - y)))
                self.find("#history button:last-child").click()
                self.assertRegex(self.text("#details"), "Modelview.*Projection")
                self.assertEqual(len(self.texts(".stage")), 5)
                self.assertNotEqual(self.canvas("picture").tobytes(), picture.tobytes())

    def test_seeded_streams_of_calls_draw_the_same(self) -> None:
        for seed in range(8):
            with self.subTest(seed):
                self.assert_changes_no_picture(f"inspect-stream {seed}", 1)
                self.press("n", Keys.END)
                self.assertRegex(self.text("#summary"), r"^\d+ draws")


class Failures(Case):
    def test_a_run_that_writes_no_page_fails_and_says_why(self) -> None:
        for why, variables in {"the last frame was 3": {"PINHOLE_FRAMES": "9", "PINHOLE_INSPECT": "frame.html"},
                               "No such file": {"PINHOLE_INSPECT": "nowhere/frame.html"}}.items():
            self.assertIn(why, self.run_program("inspect-offscreen layers", 1, **variables).stderr)
        self.assertIn("nothing was saved", self.run_program("pinhole-run --inspect frame.html true", 1).stderr)
        self.assertEqual(list(self.here.iterdir()), [])

    def test_the_launcher_asks_for_a_page(self) -> None:
        done = self.run_program(f"pinhole-run --frames 2 --inspect frame.html {PROGRAMS}/inspect-offscreen layers")
        self.assertEqual(done.stderr, "")
        self.assertIn('"number":2,', (self.here / "frame.html").read_text())


unittest.main()
