"""The ways in which a run ends: its status, its report and its last frame."""
import os
import pty
import signal
import subprocess
import unittest
from pathlib import Path

from harness import ENVIRONMENT, PATIENCE, PROGRAMS, Case, has_sanitizer

HABITS = PROGRAMS / "capture-habits"


class Endings(Case):
    def red_of(self, name):
        return self.picture(name).getpixel((0, 0))[0]

    def test_each_outcome_has_its_status_and_a_short_run_leaves_its_last_frame(self):
        self.play("wait 9; expect want.png", "capture-habits turns", options="--update")
        for habit, status, outcome in (("exits", 1, "no frame"), ("fails", 3, "no frame"),
                                       ("leaves-at-once", 1, "no frame"), ("crashes", -signal.SIGABRT, "crashed"),
                                       ("hangs", 124, "timed out")):
            for options, stem in ("--script test.txt", "test"), ("--frames 9 --expect want.png", "want"):
                with self.subTest(habit=habit, options=options):
                    options += f" --out out/{habit} --timeout {3 if habit == 'hangs' else PATIENCE}"
                    done = self.launch(options, f"capture-habits {habit}", status)
                    self.assertEqual((done.report["outcome"], done.report["frames"]), (outcome, 4))
                    self.assertEqual(done.report["status"], status if status > 0 else 128 - status)
                    self.assertEqual(done.report["last_frame"], f"out/{habit}/{stem}.last.png")
                    self.assertEqual(self.red_of(done.report["last_frame"]), 4)
                    self.launch(options, "capture-habits turns")
                    self.assertEqual(list((self.here / "out" / habit).iterdir()), [])

    def test_the_report_has_each_step_and_the_warnings(self):
        self.play("wait 2; expect a.png", "capture-habits turns", options="--update")
        done = self.play("wait 2; expect a.png; # comment; wait 4; expect a.png; expect b.png", "capture-habits warns",
                         1, "--debug")
        steps = done.report.pop("steps")
        self.assertEqual([(step["line"], step["text"], step["result"], step["frame"]) for step in steps],
                         [(1, "wait 2", "passed", 2), (2, "expect a.png", "passed", 2), (4, "wait 4", "passed", 6),
                          (5, "expect a.png", "differs", 6), (6, "expect b.png", "missing picture", 6)])
        self.assertEqual(steps[3]["differing_pixels"], 40 * 30)
        self.assertEqual([Path(name).name for name in steps[3]["files"]], ["a.2.actual.png", "a.2.difference.png"])
        self.assertRegex("\n".join(done.report.pop("warnings")), "(?s)there is no window 9.*glEnable")
        self.assertEqual(done.report, {
            "version": 1, "outcome": "differs", "message": steps[3]["message"], "status": 1, "signal": 0,
            "command": [str(HABITS), "warns"], "frames": 6, "milliseconds": 100, "last_frame": "", "checks": []})

    def test_a_report_is_json_whatever_bytes_it_quotes(self):
        words = [b"caf\xe9", "\u00e9\U0001f600".encode(), b'"\\\n\x01', b"\xed\xa0\x80"]
        subprocess.run([PROGRAMS / "pinhole-run", "--frames=1", "--report=report.json", HABITS, *words], check=True,
                       cwd=self.here, env=ENVIRONMENT)
        self.assertEqual(self.report()["command"][1:], ["caf\u00e9", "\u00e9\U0001f600", '"\\\n\x01', "\xed\xa0\x80"])

    def test_a_mistake_or_a_missing_program_replaces_an_old_report(self):
        self.play("wait 1", "capture-habits turns")
        self.assertEqual(self.play("wiat 1", "capture-habits turns", 2).report["outcome"], "error")
        self.assertEqual(self.play("wait 1", "missing", 127).report["steps"][0]["result"], "not reached")

    def test_a_plain_capture_saves_the_last_frame_however_the_program_ends(self):
        for habit, status in ("exits", 0), ("leaves-at-once", 0), ("crashes", -signal.SIGABRT):
            done = self.run_program(f"pinhole-run --frames 9 --capture {habit}.bmp {HABITS} {habit}", status)
            self.assertIn("after frame 4", done.stderr)
            self.assertEqual(self.red_of(f"{habit}.bmp"), 4)

    def test_a_program_that_calls_nothing_passes_no_test(self):
        (self.here / "test.txt").write_text("wait 1")
        for variables in {"PINHOLE_EXPECT": "a.png"}, {"PINHOLE_SCRIPT": "test.txt"}:
            self.assertIn("no frame", self.run_program("capture-empty", 1, **variables).stderr)

    def test_a_launcher_leaves_other_settings_to_the_program_that_has_them(self):
        (self.here / "test.txt").write_text("wait 1")
        timed = f"pinhole-run --timeout {PATIENCE} env"
        self.run_program(f"{timed} PINHOLE_EXPECT=a.png {PROGRAMS}/capture-empty", 1)
        done = self.run_program(f"{timed} PINHOLE_SCRIPT=test.txt {PROGRAMS}/capture-clocks clocks")
        self.assertIn("2020", done.stdout)
        self.run_program(f"pinhole-run --expect a.png env PINHOLE_EXPECT=b.png PINHOLE_UPDATE=1 {HABITS} turns", 1)
        self.run_program(f"pinhole-run --script test.txt {PROGRAMS}/pinhole-run {HABITS} turns")

    def test_a_timeout_ends_what_the_program_started(self):
        self.run_program(f"pinhole-run --timeout 2 --frames 9 {HABITS} hangs", 124)  # or its pipes would stay open

    def test_a_forked_child_exits_as_it_would_with_no_capture(self):
        done = self.run_program("capture-habits forks", PINHOLE_FRAMES="9", PINHOLE_CAPTURE="out.png")
        self.assertEqual((done.stdout, done.stderr), ("the child gave 0, and saved nothing\n", ""))

    def test_a_parent_gets_the_verdict_of_the_child_that_draws(self):
        self.run_program("capture-habits draws-in-child", PINHOLE_CAPTURE="a.png")
        self.run_program("capture-habits draws-in-child", PINHOLE_EXPECT="a.png")
        self.run_program("capture-habits draws-in-child", 1, PINHOLE_FRAMES="2", PINHOLE_EXPECT="a.png")

    def test_a_program_in_namespaces_of_its_own_is_heard(self):
        unshare = "unshare --map-current-user --pid --net --fork"
        if subprocess.run([*unshare.split(), "true"], capture_output=True).returncode:
            self.skipTest("the kernel gives no namespaces")
        (self.here / "test.txt").write_text("wait 3\nexpect a.png")
        self.run_program(f"pinhole-run --script test.txt --update {unshare} {HABITS} turns")
        self.run_program(f"pinhole-run --frames 3 --expect a.png {unshare} {HABITS} turns",
                         LSAN_OPTIONS="detect_leaks=0")

    @unittest.skipIf(has_sanitizer("capture-habits"), "the sanitizer's own exit takes its allocator's lock")
    def test_exit_in_a_signals_handler_keeps_the_status_and_a_whole_frame(self):
        for _ in range(100):
            self.run_program("capture-habits alarmed -geometry 200x200", 7, PINHOLE_FRAMES="999999",
                             PINHOLE_CAPTURE="out.ppm")
            self.assertEqual(self.picture("out.ppm").size, (200, 200))

    def test_a_hang_up_and_an_inherited_alarm_reach_the_program(self):
        for wanted in signal.SIGHUP, signal.SIGALRM:
            child, terminal = pty.fork()
            if child == 0:
                signal.alarm(1 if wanted == signal.SIGALRM else PATIENCE)
                os.execve(PROGRAMS / "pinhole-run", ["", f"--capture={self.here}/a.png", "sh", "-c",
                                                     f"echo; exec sleep {PATIENCE}"], ENVIRONMENT)
            os.read(terminal, 1)
            os.close(terminal) if wanted == signal.SIGHUP else self.addCleanup(os.close, terminal)
            self.assertEqual(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), -wanted)

    def test_no_temporary_file_is_left(self):
        (self.here / "tmp").mkdir()
        self.play("wait 9", "capture-habits crashes", -signal.SIGABRT, TMPDIR=str(self.here / "tmp"))
        self.assertEqual(list((self.here / "tmp").iterdir()), [])


unittest.main()
