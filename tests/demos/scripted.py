"""Plays each demo by its script. The script checks that undoing a step gives the old picture back, bit for bit."""
import unittest

from harness import SOURCES, Case

DEMOS = [line.split()[0] for line in (SOURCES / "demos/list.txt").read_text().splitlines()]


class Scripted(Case):
    def test_each_demo_answers_its_keys_and_the_mouse(self):
        for demo in DEMOS:
            with self.subTest(demo):
                done = self.launch(f"--script {SOURCES}/tests/demos/scripts/{demo}.txt --out {demo}", f"demos/{demo}")
                self.assertEqual(done.stderr, "")
                saved = [path.read_bytes() for path in (self.here / demo).iterdir()]
                self.assertGreaterEqual(len(saved), 3)
                self.assertEqual(len(set(saved)), len(saved), "a step has changed nothing")


unittest.main()
