"""headers.py LAUNCHER: Pinhole's headers compile without a warning beside each other and other people's."""
import itertools
import subprocess
import sys
import unittest

from launching import FOLDER, Case

OURS = [f"GL/{name}.h" for name in "gl glext glu glut freeglut osmesa pinhole pinhole_view pinhole_sdl".split()]
LOADERS = ["GL/glew.h", "GL/glxew.h", "epoxy/gl.h", "glad/gl.h"]  # each refuses to come after any gl.h
OTHERS = ["SDL2/SDL_opengl.h", "SDL/SDL_opengl.h", "GLFW/glfw3.h", "GL/glx.h", "EGL/egl.h"]


class Headers(Case):
    def check(self, headers, text="", language="c"):
        source = "".join(f"#include <{header}>\n" for header in headers) + text
        folders = [FOLDER / "build/include", FOLDER / "build/generated-include", self.here / "include"]
        done = subprocess.run(["cc", "-x", language, "-fsyntax-only", "-Wall", "-isystem/usr/include/SDL2", "-",
                               *(f"-I{folder}" for folder in folders)], input=source, text=True, capture_output=True)
        self.assertEqual((done.returncode, done.stderr[:2000]), (0, ""), headers)

    def test_with_each_other_in_any_order(self):
        for pair in itertools.permutations(OURS[:6], 2):
            self.check(pair)

    def test_after_a_loader(self):
        self.run_command(sys.executable, "-m", "glad", "--api=gl:compatibility=2.1", "--extensions=", "--out-path=.",
                         "--reproducible", "c")
        for loader, order, language in itertools.product(LOADERS, (OURS, OURS[::-1]), ("c", "c++")):
            self.check([loader, *order], language=language)

    def test_before_and_after_toolkits_and_window_systems(self):
        ours = OURS[:-1]  # SDL 1.2 can't be mixed with SDL2
        for other in OTHERS:
            for order in [other, *ours], [other, *ours[::-1]], [*ours, other], ["GL/glut.h", other]:
                self.check(order)

    def test_every_macro_for_programs_in_the_systems_gl_h_is_there(self):
        listing = subprocess.run(["cc", "-xc", "-E", "-dM", "-"], input="#include <GL/gl.h>", text=True,
                                 capture_output=True, check=True).stdout
        constants = [words[1:] for words in map(str.split, listing.splitlines())
                     if len(words) == 3 and words[1].startswith("GL_") and words[2].startswith("0x")]
        self.assertGreater(len(constants), 4000)
        self.check(["GL/gl.h"], "".join(f'_Static_assert({name} == {value}, "{name}");\n' for name, value in constants))


if __name__ == "__main__":
    unittest.main()
