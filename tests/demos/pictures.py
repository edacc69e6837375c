"""Each demo's picture: against the system's freeglut and Mesa, across processors, and in a real window."""
import unittest

from harness import SOURCES, Case, on_display, screenshot, share_differing, xdotool

DEMOS = sorted(path.stem for path in (SOURCES / "demos").glob("*.c"))
FRAMES = 2


def is_rich(picture):
    """It has over 2,000 colours, which no blank or flat picture has."""
    return picture.getcolors(2000) is None


class Pictures(Case):
    def test_every_demo_is_listed(self):
        listed = {line.split()[0] for line in (SOURCES / "demos/list.txt").read_text().splitlines()}
        self.assertEqual(listed - {"explorer"}, set(DEMOS))

    def test_each_matches_the_systems_and_is_the_same_on_any_processor(self):
        for demo in DEMOS:
            with self.subTest(demo):
                ours, _ = self.capture(f"demos/{demo}", FRAMES, PINHOLE_DEBUG="1")
                theirs, _ = self.capture(f"system/{demo}", FRAMES, **on_display())
                self.assertTrue(is_rich(ours))
                # Rounding and filtering may differ a little anywhere, and coverage along edges.
                self.assertLess(share_differing(ours, theirs, by=8), 0.002)
                self.assertLess(share_differing(ours, theirs, by=48), 0.0005)
                for simd, threads in ("baseline", "1"), ("sse4", "7"), ("avx2", "2"):
                    self.run_program(f"demos/{demo}", PINHOLE_FRAMES=str(FRAMES), PINHOLE_CAPTURE="again",
                                     PINHOLE_SIMD=simd, PINHOLE_THREADS=threads)
                    self.assertEqual(share_differing(ours, self.picture("again"), by=0), 0, simd)


class InAWindow(Case):
    def expect_change(self, box, *command):
        before = screenshot(box)
        if command:
            xdotool(*command)
        self.wait_until(lambda: share_differing(before, screenshot(box), by=48) > 0.01)

    def test_the_gears_turn_resize_and_take_keys(self):
        self.start("demos/gears -geometry 400x300+0+0")
        window = self.window_named("Gears")
        self.wait_until(lambda: is_rich(screenshot((0, 0, 400, 300))))
        self.expect_change((0, 0, 400, 300))
        xdotool("mousemove", 10, 10, "key", "space")
        self.expect_asleep()
        self.expect_change((400, 300, 800, 600), "windowsize", window, 800, 600)
        self.expect_asleep()
        self.expect_change((0, 0, 800, 600), "key", "w")
        xdotool("key", "Escape")
        self.assertEqual(self.program.wait(10), 0)

    def test_a_click_picks_a_part_of_the_robot(self):
        def base_is(hue):
            red, _, blue = screenshot().getpixel((420, 430))
            return hue == ("orange" if red > blue + 60 else "blue" if blue > red + 60 else "")
        self.start("demos/robot -geometry 960x600+0+0")
        self.wait_until(lambda: base_is("orange"))
        xdotool("mousemove", 420, 430, "click", 1)
        self.wait_until(lambda: base_is("blue"))


if __name__ == "__main__":
    unittest.main()
