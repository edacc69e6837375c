"""The headers, exports, solids and fonts, beside those of the system's freeglut."""
import re
import subprocess
import sys
import unittest

from harness import PROGRAMS, SOURCES, Case, on_display, share_differing

OURS = [f"-I{SOURCES}/include", f"-I{PROGRAMS.parent}/include"]
CELL, TEXT_ROW, FONTS = 120, 30, 7


def compile_c(source, *flags):
    return subprocess.check_output(["cc", "-xc", "-", *flags], input=source, text=True)


def constants(header, *flags):
    macros = compile_c(f"#include <GL/{header}>", "-E", "-dM", *flags)
    return {name: int(value, 0) for name, value in re.findall(r"#define (GLUT_\w+) (\d\w*)", macros)}


class Interface(Case):
    def test_the_constants_are_the_same(self):
        for header in "glut.h", "freeglut.h":
            theirs = constants(header)
            theirs.pop("GLUT_HAS_MULTI", None)  # it promises separate pointers
            self.assertGreater(len(theirs), 150)
            self.assertEqual(constants(header, *OURS), theirs)

    def test_every_declaration_agrees_with_ours_and_is_exported(self):
        theirs = compile_c("#include <GL/freeglut.h>", "-E", "-P")
        declarations = re.findall(r"^ *(?:extern )?\w+[ *]+(glut\w+)( *\(.*)?;", theirs, re.MULTILINE)
        self.assertGreater(len(declarations), 200)
        again = "\n".join(re.findall(r"^ *\w+[ *]+glut\w+ *\(.*;", theirs, re.MULTILINE))
        uses = "".join(f"(void)&{name};" for name, _ in declarations)
        compile_c(f"#include <GL/freeglut.h>\nvoid use(void) {{ {uses} }}\n{again}", "-std=c89", "-pedantic-errors",
                  "-fsyntax-only", *OURS)
        (library,) = [*(PROGRAMS.parent / "lib").glob("libpinhole-glut.so"), *PROGRAMS.parent.glob("lib/*-glut.a")]
        symbols = subprocess.run(["nm", "-g", "--defined-only", "-j", library], text=True, capture_output=True).stdout
        self.assertEqual({name for name, _ in declarations} - set(symbols.split()), set())

    def test_the_font_data_is_what_its_generator_writes(self):
        written = subprocess.check_output([sys.executable, "-B", SOURCES / "src/glut/text/generate_fonts.py"],
                                          text=True)
        self.assertEqual(written, (SOURCES / "src/glut/text/font_data.h").read_text())

    def test_solids_and_fonts_are_the_same(self):
        ours, our_metrics = self.capture("glut-shapes")
        theirs, their_metrics = self.capture("system/shapes", **on_display())
        self.assertEqual(our_metrics, their_metrics)
        top = FONTS * TEXT_ROW
        boxes = [(x, y, x + CELL, y + CELL) for y in range(top, ours.height, CELL) for x in range(0, ours.width, CELL)]
        for box in boxes:
            self.assertLess(share_differing(ours.crop(box), theirs.crop(box), by=16), 0.01, box)
        # A few glyphs have been retouched in X's fonts since freeglut took them.
        for box in [(0, y, ours.width, y + TEXT_ROW) for y in range(0, top, TEXT_ROW)]:
            ink = share_differing(theirs.crop(box), theirs.crop(box).point(lambda _: 0), by=0)
            self.assertLess(share_differing(ours.crop(box), theirs.crop(box), by=0), ink / 10, box)


if __name__ == "__main__":
    unittest.main()
