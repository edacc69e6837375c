"""The recipes of docs/picture-tests.md, as they stand there."""
import os
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from harness import ENVIRONMENT, OFFLINE, PROGRAMS, SOURCES, Case

RACE, PLAY, JOB, HOMEWORK, GRADING, ONE_FRAME = re.findall(
    r"^```\w*\n(.*?)^```", (SOURCES / "docs/picture-tests.md").read_text(), re.DOTALL | re.MULTILINE)
SOLUTION = (SOURCES / "tests/capture/programs/homework.c").read_text()


class Recipes(Case):
    def write(self, name, text):
        (self.here / name).parent.mkdir(parents=True, exist_ok=True)
        (self.here / name).write_text(text)
        (self.here / name).chmod(0o755)

    def shell(self, commands, status=0, **variables):
        variables |= {"PATH": f"{PROGRAMS}:{os.environ['PATH']}", "TMPDIR": str(self.here)}
        done = subprocess.run([*OFFLINE, "sh", "-c", commands], cwd=self.here, env=ENVIRONMENT | variables, text=True,
                              capture_output=True, timeout=300)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done.stdout

    @unittest.skipUnless(Path("/usr/games/gltron").exists(), "needs the game (Debian: gltron)")
    def test_a_games_job(self):
        self.write("tests/race.txt", RACE)
        self.write("tests/play", PLAY)
        self.shell("tests/play --update")
        self.assertNotEqual(self.picture("tests/start.png"), self.picture("tests/turned.png"))
        self.shell(JOB.splitlines()[-1])  # the lines before it build Pinhole
        self.write("tests/race.txt", RACE.replace("key a", "key s"))
        self.shell("tests/play", 1)
        self.assertEqual(sorted(os.listdir(self.here / "failures")), ["turned.actual.png", "turned.difference.png"])

    @unittest.skipUnless(shutil.which("jq"), "needs jq")
    def test_grading_a_folder(self):
        turn = "angle -= 30"
        submissions = {
            "right": (SOLUTION, "passed"),
            "nearly right": ("#include <windows.h>\n" + SOLUTION.replace('"Red", 255', '" red", 254'), "passed"),
            "wrong way": (SOLUTION.replace(turn, "angle += 30"), "differs"),
            "no menu": (SOLUTION.replace("glutAttachMenu", "(void)"), "differs"),
            "never swaps": (SOLUTION.replace("glutSwapBuffers", "glFlush"), "no frame"),
            "empty": ("int main(void) { return 0; }", "no frame"),
            "quits": (SOLUTION.replace(turn, "exit(0)"), "no frame"),
            "crashes": (SOLUTION.replace(turn, "*(volatile int*)0 = 0"), "crashed"),
            "hangs": (SOLUTION.replace(turn, "for (;;) continue"), "timed out"),
            "typo": (SOLUTION.replace(turn, "angel -= 30"), "does not compile")}
        self.write("solution.c", SOLUTION)
        self.write("homework.txt", HOMEWORK)
        for name, (source, _) in submissions.items():
            self.write(f"submissions/{name}/main.c", source)
        self.assertEqual(sorted(self.shell(GRADING).splitlines()),
                         sorted(f"{name}: {outcome}" for name, (_, outcome) in submissions.items()))
        self.assertEqual(self.picture("results/hangs/homework.last.png"), self.picture("first.png"))
        self.assertIn("results/wrong way/turned.difference.png", self.files())

    def test_one_frame(self):
        self.write("program", f"#!/bin/sh\nexec {PROGRAMS}/capture-habits turns")
        self.shell("set -e\n" + ONE_FRAME)
        self.assertEqual(self.picture("expected.png").getpixel((0, 0)), (90, 0, 0))


unittest.main()
