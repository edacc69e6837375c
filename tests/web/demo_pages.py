"""The site's index and its demos."""
import time

from PIL import Image

from browser import Case
from building import DEMOS, EXPLORER_PAGES, WEB, are_same


class Site(Case):
    def settled(self) -> Image.Image:
        def is_still() -> bool:
            before = self.canvas()
            time.sleep(0.3)
            return are_same(before, self.canvas())
        self.wait_until(is_still)
        return self.canvas()

    def test_the_index_has_a_picture_and_a_link_for_each_demo_and_page(self) -> None:
        self.open(WEB / "site/index.html", screen=(1200, 1400, 1))
        self.wait_until(lambda: self.ask("[...document.images].every(image => image.naturalWidth > 0)"))
        self.screenshot("index")
        self.assertEqual(self.ask("[...document.images].map(image => image.parentNode.getAttribute('href'))"),
                         [f"{demo}.html" for demo in DEMOS] +
                         [f"explorer.html#page={page}" for page in EXPLORER_PAGES])

    def test_each_demo_draws(self) -> None:
        for demo in DEMOS:
            self.open(WEB / f"site/{demo}.html")
            self.wait_until(lambda: self.canvas().getcolors(2000) is None)
            self.screenshot(demo)
            self.assertEqual((self.log(), self.ask("document.querySelector('header a').href")),
                             ([], (WEB / "site/index.html").as_uri()))

    def test_the_gears_turn_pause_and_follow_a_drag(self) -> None:
        self.open(WEB / "site/gears.html", "args=-geometry+480x300")
        self.wait_until(lambda: self.canvas().getcolors(2000) is None)
        first = self.canvas()
        self.wait_until(lambda: not are_same(self.canvas(), first))
        self.press(" ")
        paused = self.settled()
        self.drag((100, 100), (150, 100))
        self.wait_until(lambda: not are_same(self.canvas(), paused))
        self.drag((150, 100), (100, 100))
        self.expect_picture(paused)

    def paused_gears(self, query: str, screen: tuple[int, int, float]) -> Image.Image:
        self.open(WEB / "site/gears.html", query, screen)
        self.wait_until(lambda: self.canvas().getcolors(2000) is None)
        self.press(" ")
        return self.settled()

    def test_a_demo_is_sharp_on_a_small_laptop_and_at_150_per_cent(self) -> None:
        for screen, zoom in ((1366, 625, 1), 1), ((1280, 600, 1.5), 2), ((910, 416, 1.5), 1):
            self.paused_gears("", screen)
            self.assertEqual(self.expect_sharp_canvas(f"gears-{screen[0]}"), zoom)

    def test_hd_keeps_the_size_of_the_keys(self) -> None:
        def size_of_keys(picture: Image.Image) -> tuple[float, float]:
            """In CSS pixels. Below the gears only the keys are bright."""
            strip = picture.crop((0, picture.height * 96 // 100, picture.width, picture.height))
            left, top, right, bottom = strip.getchannel("G").point(lambda green: green > 150).getbbox()
            scale = self.box()["width"] / picture.width
            return scale * (right - left), scale * (bottom - top)
        usual = size_of_keys(self.paused_gears("", (1400, 800, 2)))
        self.press_button("Use every pixel")
        self.wait_until(lambda: self.canvas().width == 1920)
        for before, after in zip(usual, size_of_keys(self.settled())):
            self.assertAlmostEqual(after / before, 1, delta=0.2)
        self.assertEqual(self.expect_sharp_canvas("gears-hd"), 1)

    def test_an_upright_window_shows_the_whole_subject(self) -> None:
        picture = self.paused_gears("maximised", (390, 720, 3))
        self.screenshot("gears-upright")
        for x in 0, picture.width - 1:  # The sky is bluer than any gear's rim.
            self.assertTrue(all(blue >= red for red, _, blue in
                                picture.crop((x, 0, x + 1, picture.height * 3 // 4)).getdata()))
