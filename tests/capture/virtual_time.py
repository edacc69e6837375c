"""The clocks, the seeds and the other threads of a program under a script; and Pinhole::SDL2's under any capture."""
import unittest

from harness import Case, has_sanitizer, on_display


class Scripted(Case):
    def lines(self, script, scenario, **variables):
        done = self.play(script, f"capture-clocks {scenario}", **variables)
        self.assertEqual(done.stderr, "")
        return done.stdout.splitlines()

    def test_every_clock_is_virtual_from_a_fixed_date(self):
        lines = self.lines("wait 100", "clocks", TZ="Asia/Tokyo")
        self.assertEqual([lines[0], lines[99]], ["Wed Jan  1 10:08:30 2020 0 0 0 0",
                                                 "Wed Jan  1 10:08:31 2020 650 650 1650 1650"])

    def test_the_variable_alone_gives_the_same(self):
        lines = self.lines("wait 3", "clocks")
        done = self.run_program("capture-clocks clocks", PINHOLE_SCRIPT="test.txt")
        self.assertEqual(done.stdout.splitlines(), lines)

    def test_a_plain_capture_keeps_the_real_date(self):
        self.assertNotIn("2020", self.launch("--frames 1", "capture-clocks clocks").stdout)

    def test_sleeps_and_spins_take_virtual_time(self):
        self.assertEqual(self.lines("wait 1400s", "sleeps")[:7],
                         ["0", "1000000", "1000005", "1100005", "1200005", "1300005", "1300116"])

    def test_a_seed_overrides_the_programs(self):
        first, again, other = (self.lines(f"seed {seed}", "chance")[0].split() for seed in (7, 7, 8))
        self.assertEqual(first, again)
        self.assertEqual([a == b for a, b in zip(first, other)], [False] * 3)

    @unittest.skipIf(has_sanitizer("capture-clocks"), "the sanitizer has its own allocator")
    def test_new_memory_is_zero(self):
        self.assertEqual(self.lines("wait 1", "memory"), ["0"])

    def test_other_threads_wake_on_the_virtual_clock(self):
        for scenario, period in ("sleeps", 100), ("condition", 100), ("semaphore", 1000):
            with self.subTest(scenario):
                times = [frame * 1000 // 60 for frame in range(130)]
                self.assertEqual(self.lines("wait 130", f"thread-{scenario}"), [f"{t}:{t // period}" for t in times])

    def test_another_threads_work_takes_no_time(self):
        self.assertEqual(self.lines("wait 2", "works")[1], "16:1")

    def test_time_passes_while_the_drawing_thread_waits_for_a_sleeping_one(self):
        self.assertEqual(self.lines("wait 3", "paced"), ["100:1", "200:2", "300:3"])
        self.assertEqual(self.lines("wait 1500s", "joins")[0], "1000000:0")


class Sdl(Case):
    def test_timers_follow_the_virtual_clock_and_a_display_changes_nothing(self):
        picture, printed = self.capture("capture-pinhole-sdl2 timers", 7)
        self.assertEqual(printed.splitlines(), [
            "offscreen, relative 0", "timer 100000 at 100000", "timer 100000 at 200000", "timer 250000 at 250000",
            "timer 100000 at 300000", "timer 100000 at 400000", "timer 250000 at 500000", "timer 100000 at 500000"])
        self.assertEqual(self.capture("capture-pinhole-sdl2 timers", 7, **on_display()), (picture, printed))

    def test_a_timed_wait_takes_virtual_time(self):
        _, printed = self.capture("capture-pinhole-sdl2 timed", 3)
        self.assertEqual(printed.splitlines(), ["nothing by 100016", "nothing by 200033"])


unittest.main()
