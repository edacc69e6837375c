"""Scripts as people type them, and their mistakes."""
import random
import unittest

from harness import PROGRAMS, Case

CLEAN = 'wait 2\nkey ctrl+a\ndown PageUp\nwait 0.5s\nclick 20 30 right\nmenu "Flavours/Lime"\nresize 300 200\n'
LAUNCH = f"pinhole-run --script test.txt {PROGRAMS}/glut-events"


class Text(Case):
    def output_of(self, text, status=0):
        (self.here / "test.txt").write_bytes(text if isinstance(text, bytes) else text.encode())
        done = self.run_program(LAUNCH, status)
        return done.stdout if status == 0 else done.stdout + done.stderr

    def test_the_ways_of_saving_and_typing_give_one_result(self):
        clean = self.output_of(CLEAN)
        self.assertIn("chose 21", clean)
        for text in (CLEAN.upper(), CLEAN.lower(), "\ufeff" + CLEAN.replace("\n", "\r\n"), CLEAN.replace("\n", "\r"),
                     CLEAN.rstrip(), CLEAN.replace("\n", "  # note's\n\n\t "), CLEAN.replace(" ", " \u00a0\t"),
                     CLEAN.replace('"F', "\u201cF").replace('e"', "e\u201d"), CLEAN.replace('"', ""),
                     CLEAN.replace("+", " + ").replace("PageUp", "page_up").replace("/", " / "),
                     CLEAN.replace("0.5s", "500 ms").replace("wait 2", "wait 2 frames").replace("300 200", "300x200")):
            with self.subTest(text):
                self.assertEqual(self.output_of(text), clean)

    def test_a_mistake_gets_its_line_and_the_likely_word_before_the_program_starts(self):
        for line, words in {
            "wiat 3": "did you mean wait?", "press a": "did you mean key?", "wait30": "did you mean wait?",
            "key Retrun": "did you mean Return?", "click 1 2 rihgt": "did you mean right?", "wait": "wait 30",
            "wait 1,5s": '"1,5s"', "wait 1.5": "whole number of frames", "wait -1": "above 0", "click 20": "x and y",
            "click 20,30": "click 20 40", "move 1 2 3": "one word too many", 'type "a': "quote is not closed",
            "type \u00e9": "American keyboard", "type a #1": "needs quotes", "expect my file.png": "needs quotes",
            "expect a.png tolerence 2": "did you mean tolerance?", "expect a.png share 5": "percentage",
            "expect a.png share 100%": "below 100%", "save a.tga": "does not write", "save a.gif": '"film"',
            "film a.png": ".gif", "seed 1": "first step", "resize 0 5": "from 1 to", "wait 3601s": "an hour",
            "// note": "begins with #", "key ctrl+": "no key",
        }.items():
            with self.subTest(line):
                said = self.output_of(f"# first\r\nkey a\n{line}\n", 2)
                self.assertRegex(said, r"\Apinhole-run: test.txt:3: .*\n\Z")
                self.assertIn(words, said)

    def test_a_file_that_is_no_script_is_refused_with_the_cause(self):
        for content, words in ((b"", "no steps"), (b"# only\n", "no steps"), (CLEAN.encode("utf-16"), "UTF-16"),
                               (b"\x89PNG\0", "not text"), (b"#" * (2 << 20), "1 MB"), (b"up a\n" * 10001, "10000")):
            self.assertIn(words, self.output_of(content, 2))
        (self.here / "test.txt").unlink()
        self.assertIn("No such file", self.run_program(LAUNCH, 2).stderr)

    def test_a_garbled_script_is_refused_with_a_line(self):
        chance = random.Random(1)
        for _ in range(150):
            text = bytearray(CLEAN.encode() + b"expect a.png tolerance 1 share 2%\ntype 'a#'\nwindow 1\nwiat")
            for _ in range(3):
                at = chance.randrange(len(text))
                slip = chance.choices(b" \"'#+%.-9\n\r\xc2\xe2", k=chance.randrange(4))
                text[at:at + chance.randrange(4)] = slip
            self.assertRegex(self.output_of(bytes(text), 2), r"test.txt:\d+: ")


unittest.main()
