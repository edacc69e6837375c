"""What a frame is, with no script: it goes by counts, and never by the real clock."""
import unittest

from harness import Case


class Frames(Case):
    def test_a_slow_picture_is_one_frame(self):
        picture, _ = self.capture("capture-habits slow")
        self.assertEqual([picture.getpixel((0, y))[0] for y in range(30)], list(range(30, 0, -1)))

    def test_a_loop_of_flushes_loses_no_frame_before_or_after_it_is_known(self):
        done = self.run_program("capture-habits flushes -geometry 640x480", PINHOLE_FRAMES="260",
                                PINHOLE_CAPTURE="%d.ppm")
        self.assertEqual(done.stderr.count("each flush is a frame"), 1)
        for number in range(1, 261):
            self.assertEqual(self.picture(f"{number}.ppm").getcolors(), [(640 * 480, (number % 256, number >> 8, 0))])

    def test_a_loop_that_sleeps_and_never_clears_counts_from_its_first_flush(self):
        picture, _ = self.capture("capture-habits scatters", 3, "2000 times after a sleep")
        self.assertEqual([picture.getpixel((0, y))[0] for y in range(26, 30)], [0, 3, 2, 1])

    def test_an_idle_callback_that_only_sleeps_ends_the_run(self):
        picture, _ = self.capture("capture-habits dozes", 9, "no frame in 60. passes")
        self.assertEqual(picture.getpixel((0, 0)), (1, 0, 0))

    def test_passes_that_finish_unseen_drawing_are_not_timing_it(self):
        picture, _ = self.capture("capture-habits draws-unseen", 2)
        self.assertEqual(picture.getpixel((0, 0)), (2, 0, 0))

    def test_a_program_that_times_its_own_drawing_ends(self):
        picture, _ = self.capture("capture-habits times-itself", 2, "times its own drawing")
        self.assertEqual(picture.getpixel((0, 0)), (2, 0, 0))

    def test_a_still_picture_is_inspected_at_any_count_and_the_capture_is_the_same(self):
        for program, red in ("capture-habits still", 1), ("capture-pinhole-sdl2 wait", 0):
            picture, _ = self.capture(program, 50, PINHOLE_INSPECT="page.html")
            self.assertEqual(picture.getpixel((0, 0)), (red, 0, 0))
            self.assertIn("glClear(colour)", (self.here / "page.html").read_text())
            (self.here / "page.html").unlink()

    def test_a_script_is_inspected_at_its_end(self):
        self.play("wait 3", "capture-habits still", options="--inspect page.html")
        self.assertIn("glClear(colour)", (self.here / "page.html").read_text())


unittest.main()
