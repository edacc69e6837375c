"""mixed_programs.py LAUNCHER: programs that mix a toolkit with other libraries, and projects built by --build."""
import shutil
import subprocess
import sys
import unittest

from launching import FOLDER, LAUNCHER, OFFLINE, SOURCES, OnDisplay, built

GLUT = "-lglut -lGL"
SDL_1, SDL_2 = "-I/usr/include/SDL -lSDL", "-I/usr/include/SDL2 -lSDL2"
PINHOLE_SDL = f"-DWITH_PINHOLE_SDL -L{FOLDER.parent} -Wl,-rpath,{FOLDER.parent} -lpinhole-sdl2 {SDL_2} -lGL"
MIXES = [("with_loader", "-lGLEW"), ("with_loader", "-DWITH_EPOXY -lepoxy"), ("with_glx", "-lX11")]


def linked(source, flags):
    return built(source, flags, LAUNCHER, "--build")


class Mixes(OnDisplay):
    flags = ["-extension", "GLX"]  # so that nothing can work by way of the system's OpenGL

    def assert_runs(self, *words, **variables):
        """Under capture with no display; and, where a capture would not use the display, in a window."""
        self.assertEqual(self.assert_draws_flag(*words, DISPLAY="", **variables).stderr, "")
        with subprocess.Popen([*OFFLINE, *words, "font"], env={"DISPLAY": self.display}, text=True,
                              stdout=subprocess.PIPE) as program:
            line = program.stdout.readline()
            program.kill()
        self.assertRegex(line, "^Pinhole")

    def test_glut_with_glew_epoxy_and_glx(self):
        for source, flags in MIXES:
            with self.subTest(flags):
                self.assert_runs(LAUNCHER, built(source, f"{flags} {GLUT}"))
                self.assert_runs(linked(source, f"{flags} {GLUT}"))

    def test_pinhole_sdl_with_glew_epoxy_and_glx(self):
        for source, flags in MIXES:
            with self.subTest(flags):
                self.assert_runs(linked(source, f"{flags} {PINHOLE_SDL}"))

    def test_an_x_request_with_no_server_is_explained(self):
        done = self.launch("--frames=1", built("with_glx", f"-lX11 {GLUT}"), "font", status=1, DISPLAY="")
        self.assertIn("xvfb-run", done.stderr)

    def test_glut_with_pyopengl(self):
        self.assert_runs(LAUNCHER, sys.executable, SOURCES / "pyopengl_glut.py")

    def test_glut_and_the_programs_own_sdl_each_keep_their_events(self):
        for flags in SDL_1, SDL_2:
            command = [*OFFLINE, LAUNCHER, built("with_sdl", f"{flags} {GLUT}")]
            with self.subTest(flags), subprocess.Popen(command, env={"DISPLAY": self.display},
                                                       stdout=subprocess.PIPE) as program:
                program.stdout.readline()
                self.run_command("xdotool", "mousemove", "9", "9", "type", "--delay", "40", "a" * 10)
                try:
                    program.communicate(timeout=20)
                finally:
                    program.kill()
                self.assertEqual(program.returncode, 0)

    def test_libraries_that_load_libgl_for_themselves_get_pinholes(self):
        for source, flags in ("sdl1", f"{SDL_1} -lGL"), ("sdl2", f"{SDL_2} -lGL"), ("glfw", "-lglfw -lGLEW -lGL"):
            with self.subTest(source):
                self.assert_draws_flag(linked(source, flags))

    def test_calls_with_no_context_and_shaders_are_each_explained_once(self):
        for mistake, words in ("early", ["glEnable", "two OpenGLs"]), ("shaders", ["needs shaders", "system's OpenGL"]):
            self.assert_one_line(self.launch("--frames=3", built("mistaken", GLUT), mistake), *words)

    def test_a_call_after_the_context_is_gone_is_explained_only_on_request(self):
        self.assertEqual(self.launch(built("mistaken", GLUT), "late").stderr, "")
        self.assert_one_line(self.launch("--debug", built("mistaken", GLUT), "late"), "glDeleteLists", "released")


class Projects(OnDisplay):
    def setUp(self):
        super().setUp()
        for name in "with_loader.c", "flag.h", "toolkit.h":
            shutil.copy(SOURCES / name, self.here)

    def test_a_makefile_with_flags_of_its_own_and_the_systems_folder(self):
        system = subprocess.run(["cc", "-print-file-name=libGL.so"], capture_output=True, text=True).stdout
        (self.here / "Makefile").write_text(f"LDFLAGS = -L{system.rpartition('/')[0]} -Wl,-rpath,/nowhere\n"
                                            "LDLIBS = -lGLEW `pkg-config --libs glu` -lglut -lGL\nwith_loader:\n")
        self.launch("--build", "make")
        self.assert_draws_flag("./with_loader", DISPLAY="")

    def test_a_cmake_project_needs_the_launcher_only_to_configure(self):
        (self.here / "CMakeLists.txt").write_text(
            "cmake_minimum_required(VERSION 3.12)\nproject(Old C)\nfind_package(OpenGL REQUIRED)\n"
            "find_package(GLUT REQUIRED)\nadd_executable(old with_loader.c)\n"
            "target_link_libraries(old GLEW GLUT::GLUT OpenGL::GLU OpenGL::GL)\n")
        self.launch("--build", "cmake", "-B", "out")
        self.run_command("cmake", "--build", "out")
        self.assert_draws_flag("out/old", DISPLAY="")

    def test_a_configure_script_keeps_the_flags(self):
        script = self.here / "configure"
        script.write_text('#!/bin/sh\necho "cc $CPPFLAGS $LDFLAGS with_loader.c -lGLEW -lglut -lGL" >compile\n')
        script.chmod(0o755)
        self.launch("--build", "./configure")
        self.run_command("sh", "compile")
        self.assert_draws_flag("./a.out", DISPLAY="")

    def test_the_headers_of_windows_and_macos_are_there_only_when_asked_for(self):
        source = SOURCES.parents[1] / "packaging/user/portable.c"
        self.assertIn("GLUT/glut.h", self.launch("--build", "cc", "-c", source, status=1).stderr)
        for compiler in "cc -std=c89", "c++ -xc++":
            self.launch("--build", "--portable", *compiler.split(), "-Wall", "-Werror=unused", source, "-lglut", "-lGL")
            self.run_command("./a.out", PINHOLE_FRAMES="1")
        self.assert_one_line(self.launch("--portable", "true", status=2), "--build")

    def test_the_headers_are_pinholes(self):
        (self.here / "header.c").write_text("#include <GL/glut.h>\nPINHOLE_API int main(void);\n")
        self.launch("--build", "cc", "-c", "header.c")


if __name__ == "__main__":
    unittest.main()
