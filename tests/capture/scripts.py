"""Each step of a script, on GLUT."""
import unittest

from harness import GREEN, RED, YELLOW, Case
from PIL import Image


class Input(Case):
    def heard(self, script, *kinds):
        lines = self.play(script, "glut-events").stdout.splitlines()
        return [line for line in lines if line.split()[1] in kinds]

    def test_keys_and_text(self):
        self.assertEqual(
            self.heard("move 5 6; key Return; key A; key ctrl+s; key #; type 'X y'; key F2", "key", "special"),
            ["1 key 13 at 5 6 with 0", "1 key 97 at 5 6 with 0", "1 special 114 at 5 6", "1 key 19 at 5 6 with 2",
             "1 special 112 at 5 6", "1 key 35 at 5 6 with 1", "1 special 112 at 5 6", "1 key 88 at 5 6 with 1",
             "1 key 32 at 5 6 with 0", "1 key 121 at 5 6 with 0", "1 special 2 at 5 6"])

    def test_a_held_key_repeats_after_half_a_second_unless_that_is_ignored(self):
        self.assertEqual(self.heard("down Right; wait 1s; up Right; wait 1s", "special", "special-up"),
                         ["1 special 102 at 0 0"] * 16 + ["1 special-up 102 at 0 0"])
        self.assertEqual(len(self.heard("key i; down Right; wait 60; up Right", "special")), 1)

    def test_the_mouse_reaches_the_subwindow_under_it(self):
        self.assertEqual(self.heard("down shift; click 30 210; wheel down 2; move 9 9; wheel up", "button", "wheel"),
                         ["2 button 0 down at 10 10 with 1", "2 button 0 up at 10 10 with 1", "2 wheel 0 -1 at 10 10",
                          "2 wheel 0 -1 at 10 10", "1 button 3 down at 9 9 with 1", "1 button 3 up at 9 9 with 1"])
        self.assertEqual(self.heard("drag 10 10 90 2", "drag"), [f"1 drag {10 + 10 * n} {10 - n}" for n in range(1, 9)])
        self.assertEqual(self.heard("move 1 1; key w", "move"), ["1 move 1 1", "2 move 7 9"])

    def test_a_menu_is_chosen_from_by_label(self):
        self.assertEqual(self.heard('menu "Flavours/Lime"; menu Nothing, thank you', "menu", "chose"),
                         ["1 menu 1 at 0 0", "1 menu 0 at 0 0", "1 chose 21 from 1",
                          "1 menu 1 at 0 0", "1 menu 0 at 0 0", "1 chose 11 from 2"])
        for label in "Flavours", "Lime":
            self.assertIn("no such entry", self.play(f"menu {label}", "glut-events", 1).stderr)

    def test_a_resize_and_the_choice_of_a_window(self):
        done = self.play("resize 50 40; key n; save first.png; window 2; key x; save second.png; window EVENTS; "
                         "expect first.png; window sec; expect second.png", "glut-events")
        self.assertIn("1 reshape 50 40\n", done.stdout)
        self.assertIn("4 key 120", done.stdout)
        self.assertEqual(self.picture("first.png").getcolors(), [(50 * 40, RED)])
        self.assertEqual(self.picture("second.png").getcolors(), [(400 * 300, YELLOW)])
        self.assertIn('shows "events"', self.play("window 2", "glut-events", 1).stderr)

    def test_a_key_may_quit_only_as_the_last_step(self):
        self.play("wait 2; key q", "capture-habits turns")
        self.assertIn("exited before", self.play("key q; wait 2", "capture-habits turns", 1).stderr)


class Waits(Case):
    def frame_after(self, script, habit):
        report = self.play(script + "; save a.png", f"capture-habits {habit}").report
        return self.picture("a.png").getpixel((0, 0))[0], report["milliseconds"]

    def test_a_number_counts_frames_and_a_time_is_virtual(self):
        self.assertEqual(self.frame_after("wait 30", "turns"), (30, 500))
        self.assertEqual(self.frame_after("wait 1s; wait 2", "turns"), (62, 1033))
        self.assertEqual(self.frame_after("wait 30", "timer"), (30, 2916))
        self.assertEqual(self.frame_after("wait 1050ms", "timer"), (11, 1050))

    def test_a_still_program_waits_no_longer_and_answers_each_key(self):
        self.assertEqual(self.frame_after("wait 30", "still"), (1, 500))
        self.assertEqual(self.frame_after("wait 3000s; type abc", "still")[0], 4)

    def test_a_wait_for_frames_that_never_come_ends_with_a_warning(self):
        self.assertIn("virtual minute", self.play("wait 30", "capture-habits dozes").report["warnings"][0])

    def test_a_slow_picture_is_finished_first(self):
        self.assertEqual(self.frame_after("seed 1", "slow"), (30, 4516))


class Pictures(Case):
    def test_expect_is_exact_unless_it_is_given_a_tolerance_or_a_share(self):
        wanted = Image.new("RGB", (40, 30), (1, 0, 0))
        wanted.paste((4, 0, 0), (0, 0, 12, 1))
        wanted.paste(GREEN, (0, 5, 6, 6))
        wanted.save(self.here / "a.png")
        for words, status in {"": 1, "tolerance 3": 1, "tolerance 254": 1, "share 1.5%": 0, "share 1.49 %": 1,
                              "tolerance 3 share 0.5%": 0, "share .5% tolerance 2": 1}.items():
            self.play(f"expect a.png {words}", "capture-habits still", status)

    def test_an_update_can_not_hide_that_two_frames_differ(self):
        self.play("expect p/a.png; wait 1; expect p/a.png", "capture-habits turns", 1, "--update")
        self.play("save b.png; wait 1; expect b.png", "capture-habits turns", 1, "--update")
        self.assertEqual([self.picture(name).getpixel((0, 0))[0] for name in ("p/a.png", "b.png")], [1, 1])

    def test_names_are_from_the_scripts_folder_and_out_takes_all_that_is_written(self):
        (self.here / "t").mkdir()
        (self.here / "t/s.txt").write_text('expect "x/a b.png"\nexpect "y/a b.png"\nsave b.bmp\nfilm c.gif\nwait 2')
        self.launch("--script t/s.txt --out o", "capture-habits turns", 1)
        self.assertEqual(self.files(), {"t/s.txt", "report.json", "o/x/a b.actual.png", "o/y/a b.actual.png",
                                        "o/b.bmp", "o/c.gif"})
        self.run_program("capture-habits turns", PINHOLE_SCRIPT="t/s.txt", PINHOLE_UPDATE="on")
        self.assertLessEqual({"t/x/a b.png", "t/b.bmp", "t/c.gif"}, self.files())

    def test_a_film_keeps_virtual_time_and_follows_a_resize(self):
        self.play("film a.gif; wait 1s; key a; resize 60 20; wait 2s; film off; key a", "capture-habits still")
        with Image.open(self.here / "a.gif") as film:
            frames = [(film.seek(n), film.convert("RGB").getpixel((0, 0))[0], film.info["duration"])[1:]
                      for n in range(film.n_frames)]
            self.assertEqual((film.size, frames), ((60, 30), [(1, 1000), (2, 40), (3, 2000)]))


unittest.main()
