"""Whole GLUT programs with no display: which frame is saved, the virtual clock, and fatal mistakes."""
import unittest

from PIL import Image

from harness import BLUE, YELLOW, Case


class Frames(Case):
    def check(self, scenario, frames, last, times, warning=""):
        picture, printed = self.capture(f"glut-scenarios {scenario}", frames, warning)
        self.assertEqual(picture.size, (40, 30))
        self.assertEqual([picture.getpixel((0, y)) for y in (0, 29)], [(last, 255, 0), (last, 0, 0)])
        self.assertEqual([int(time) for time in printed.split()], times)
        return picture

    def test_each_frame_is_a_sixtieth_of_a_second_however_it_is_drawn(self):
        for scenario in "animated", "drawn-in-idle", "never-returns", "own-loop":
            with self.subTest(scenario):
                self.check(scenario, 5, 5, [0, 16, 33, 50, 66])

    def test_a_program_that_stops_drawing_gives_its_last_frame(self):
        for scenario in "still", "uninitialized", "moves-away", "unflushed":
            with self.subTest(scenario):
                self.check(scenario, 100, 1, [0])
        for scenario in "idle-in-vain", "timer-in-vain":
            with self.subTest(scenario):
                self.check(scenario, 100, 1, [0], "no frame in 100000 passes")

    def test_waiting_for_a_timer_or_the_clock_takes_no_real_time(self):
        self.check("timer", 200, 200, list(range(0, 200_000, 1000)))
        self.check("spins", 3, 3, [0, 66, 133])

    def test_a_single_buffered_frame_is_all_its_flushes(self):
        self.check("single", 1, 3, [0, 0, 0])

    def test_a_flush_during_set_up_is_no_frame(self):
        self.check("flushes-in-set-up", 1, 1, [0])

    def test_a_loop_of_flushes_that_never_returns_ends_at_its_count(self):
        picture, _ = self.capture("glut-scenarios flushes-for-good", 3, "256 times after a clear")
        self.assertEqual(picture.getpixel((0, 0)), (3, 255, 0))

    def test_the_close_callback_runs_at_exit(self):
        self.assertIn("closing 1", self.run_program("glut-scenarios closes-at-exit", 7, PINHOLE_FRAMES="5").stdout)

    def test_the_names_ending_chooses_the_format(self):
        for name, kind in ("a.jpg", "JPEG"), ("a.JPEG", "JPEG"), ("a.bmp", "BMP"), ("a.ppm", "PPM"), ("a.b", "PNG"):
            self.run_program("glut-scenarios still", PINHOLE_CAPTURE=name)
            with Image.open(self.here / name) as picture:
                self.assertEqual((picture.format, picture.size), (kind, (40, 30)))
                for y, color in (0, (1, 255, 0)), (29, (1, 0, 0)):
                    error = max(abs(a - b) for a, b in zip(picture.getpixel((0, y)), color))
                    self.assertLessEqual(error, 3 if kind == "JPEG" else 0)

    def test_any_printf_spelling_of_a_number_counts_frames(self):
        for spelling in "%i", "%u", "%.4d", "%3d", "%-3d", "%03lu", "%#x", "%%%d":
            self.run_program("glut-scenarios animated", PINHOLE_FRAMES="2", PINHOLE_CAPTURE=f"a{spelling}.png")
            self.assertEqual(self.picture(f"a{spelling % 2}.png").getpixel((0, 0)), (2, 255, 0), spelling)
            (self.here / f"a{spelling % 2}.png").unlink()

    def test_settings_take_any_case_and_the_usual_words(self):
        for word in "On", "OFF", "true", "False", "yes", "NO", "Auto":
            self.capture("glut-scenarios still", **{f"PINHOLE_{name}": word for name in ("THREADS", "SIMD", "DEBUG")})

    def test_a_frame_is_all_its_subwindows(self):
        picture = self.check("subwindow", 2, 3, [0, 0, 16, 16])
        self.assertEqual([picture.getpixel(at) for at in ((29, 29), (30, 20), (39, 29))],
                         [(3, 0, 0), (4, 255, 0), (4, 255, 0)])

    def test_exit_in_a_callback_keeps_the_picture_and_the_status(self):
        self.run_program("glut-scenarios exits", status=7, PINHOLE_FRAMES="5", PINHOLE_CAPTURE="out")
        self.assertEqual(self.picture("out").getpixel((0, 0)), (1, 255, 0))

    def test_a_change_of_colour_map_shows_without_drawing(self):
        picture, _ = self.capture("glut-scenarios indexed", 2)
        self.assertEqual([picture.getpixel((0, y)) for y in (0, 29)], [BLUE, YELLOW])

    def test_a_number_in_the_name_saves_every_frame_at_the_size_asked_for(self):
        self.run_program("glut-scenarios animated -geometry 7x5", PINHOLE_FRAMES="3", PINHOLE_CAPTURE="%s-%04d.png")
        self.assertEqual([self.picture(f"%s-000{n}.png").getpixel((6, 4)) for n in (1, 2, 3)],
                         [(1, 0, 0), (2, 0, 0), (3, 0, 0)])


class Mistakes(Case):
    def check(self, scenario, *words, **variables):
        message = self.run_program(f"glut-scenarios {scenario}", status=1, **variables).stderr.splitlines()[-1]
        for word in words:
            self.assertIn(word, message)

    def test_each_is_named(self):
        self.check("quits", "out.png", "nothing was saved", PINHOLE_CAPTURE="out.png")
        self.check("no-window", "glutMainLoop", "glutCreateWindow", PINHOLE_FRAMES="1")
        self.check("no-display-callback", "window 1", "glutDisplayFunc", PINHOLE_FRAMES="1")
        self.check("stereo", "glutCreateWindow", "stereo", PINHOLE_FRAMES="1")
        self.check("core", "glutCreateWindow", "OpenGL 1.5", PINHOLE_FRAMES="1")
        self.check("still", "missing/out.png", PINHOLE_CAPTURE="missing/out.png")

    def test_no_display_is_said_with_no_noise_from_sdl(self):
        self.assertEqual(self.run_program("glut-scenarios still", 1, SDL_VIDEODRIVER="").stderr.count("\n"), 1)

    def test_an_invisible_video_driver_is_no_display(self):
        for driver in "offscreen", "dummy", "x11":
            self.check("still", "no display", "PINHOLE_CAPTURE=", SDL_VIDEODRIVER=driver)


if __name__ == "__main__":
    unittest.main()
