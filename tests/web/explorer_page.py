"""The explorer as a web page: its links, its keys, and a phone. What it shows is held to the native build's picture."""
import time

from selenium.webdriver import Keys

from browser import Case, chromium, devtools
from building import EXPLORER_PAGES, WEB, native_picture


class ExplorerCase(Case):
    screen = (1280, 748, 1.0)
    geometry = "1280x720"

    def start(self, link: str, query: str = "") -> None:
        self.open(WEB / "site/explorer.html", f"{query}#{link}", self.screen)

    def expect_link(self, link: str) -> None:
        self.wait_until(lambda: self.ask("location.hash") == f"#{link}")

    def expect_state(self, link: str) -> None:
        self.expect_link(link)
        self.expect_picture(native_picture("explorer", "--state", link, "-geometry", self.geometry))


class Links(ExplorerCase):
    def test_the_address_follows_and_a_reload_back_and_forward_all_work(self) -> None:
        self.start("page=3")
        self.expect_state("page=3&example=2")
        self.drag((1124, 195), (1124 + 100, 195 - 64))
        self.move(1, 1)
        self.expect_state("page=3&example=2&near=7.1")
        chromium().refresh()
        self.expect_state("page=3&example=2&near=7.1")
        self.press("r1" + Keys.RIGHT)
        self.expect_state("page=1&example=2")
        for link in "page=1&example=1", "page=3&example=2", "page=3&example=2&near=7.1", "page=3&example=2":
            chromium().back()
            self.expect_state(link)
        chromium().forward()
        self.expect_state("page=3&example=2&near=7.1")

    def test_play_is_one_step_of_the_history_and_back_undoes_a_reset(self) -> None:
        self.start("page=5")
        self.expect_link("page=5&example=1")
        devtools("Page.resetNavigationHistory")
        self.press(" ")
        self.wait_until(lambda: "width=2" in self.ask("location.hash"))
        self.press(" ")
        time.sleep(0.5)
        played = self.ask("location.hash")[1:]
        self.assertEqual(self.ask("history.length"), 2)
        self.press("R")
        self.expect_state("page=5&example=1")
        chromium().back()
        self.expect_state(played)

    def test_a_bad_link_opens_the_nearest_state_and_says_so(self) -> None:
        self.start("page=3&near=-4&<b>=1")
        self.expect_link("page=3&example=2&near=0.1")
        self.expect_picture(native_picture("explorer", "--state", "page=3&near=-4&<b>=1"))
        self.ask("location.hash = 'page=99'")
        self.expect_link("page=7&example=1")

    def test_links_with_options_work_and_a_wrong_option_ends_nothing(self) -> None:
        self.start("", "maximised&args=--page+4+--example+2")
        self.expect_state("page=4&example=2")
        self.start("", "args=--page+9")
        self.expect("explorer: in the link, there is no --page 9")
        self.press("2")
        self.expect_state("page=2&example=1")

    def test_numbers_are_typed_and_neither_escape_nor_q_loses_them(self) -> None:
        self.start("page=3&example=3")
        self.expect_link("page=3&example=3")
        self.press(Keys.RETURN + "45" + Keys.TAB + Keys.TAB + "4.25" + Keys.RETURN + Keys.ESCAPE + "q")
        self.press(Keys.RIGHT, Keys.CONTROL)
        self.expect_state("page=3&example=3&fovy=45&near=4.25")
        self.assertEqual((self.log(), self.ask("document.activeElement.tagName")), ([], "CANVAS"))
        self.press(Keys.TAB, Keys.SHIFT)
        self.assertEqual(self.ask("document.activeElement.tagName"), "BUTTON")


class LinksWithoutSuspension(Links):
    can_suspend = False


class Laptops(ExplorerCase):
    def test_each_page_is_sharp_on_a_small_laptop_and_at_150_per_cent(self) -> None:
        for self.screen, self.geometry in ((1366, 625, 1), "1366x597"), ((1280, 600, 1.5), "1920x858"):
            self.start("")
            for page in EXPLORER_PAGES:
                self.ask(f"location.hash = 'page={page}&example=1'")
                self.expect_state(f"page={page}&example=1")
                self.assertEqual(self.expect_sharp_canvas(f"explorer-{self.screen[0]}-{page}"), 1)


class Phone(ExplorerCase):
    is_phone = True
    screen = (390, 720, 3.0)
    geometry = "1170x2028"

    def tap(self, x: float, y: float) -> None:
        before = self.canvas().tobytes()
        self.touch("Start", (x, y))
        self.touch("End")
        self.wait_until(lambda: self.canvas().tobytes() != before)

    def swipe(self, start: tuple[float, float], end: tuple[float, float]) -> None:
        self.touch("Start", start)
        self.touch("Move", end)
        self.touch("End")

    def test_each_page_has_the_compact_layout_at_one_css_pixel_to_the_unit(self) -> None:
        self.start("")
        for page in EXPLORER_PAGES:
            self.ask(f"location.hash = 'page={page}&example=1'")
            self.expect_state(f"page={page}&example=1")
            self.assertEqual(self.expect_sharp_canvas(f"explorer-phone-{page}"), 1)
        self.assertEqual(self.box()["width"], 390)
        self.assertEqual([self.box("header a")["height"], self.box("button")["width"]], [44, 44])

    def test_fingers_change_the_example_drag_a_plane_and_type_on_the_keypad(self) -> None:
        self.start("page=3&example=2")
        self.expect_state("page=3&example=2")
        self.tap(364, 26)
        self.expect_state("page=3&example=3")
        self.swipe((310, 245), (290, 240))
        self.wait_until(lambda: "&far=9." in self.ask("location.hash"))
        self.tap(350, 430)  # Reset
        self.expect_state("page=3&example=3")
        self.tap(224, 548)  # the viewport's width
        for key in (160, 486), (35, 545), (290, 545), (355, 610):  # 3, 6, 0 and OK
            self.tap(*key)
        self.expect_state("page=3&example=3&width=360&call=1")

    def test_a_pinch_zooms_a_view_and_presses_no_button(self) -> None:
        self.start("page=3&example=2&near=4")
        self.expect_state("page=3&example=2&near=4")
        for first_finger, rest in ((350, 430), 0), ((350, 430), 0.6), ((100, 300), 0):
            self.touch("Start", first_finger)
            time.sleep(rest)
            self.touch("Start", first_finger, (first_finger[0], first_finger[1] - 100))
            self.touch("Move", first_finger, (first_finger[0], first_finger[1] - 120))
            self.touch("End")
        self.expect_state("page=3&example=2&near=4&world=0,0,1.15")
