"""unmodified_programs.py LAUNCHER: pinhole-run, and programs built against the system's libraries under it."""
import ctypes
import os
import shutil
import signal
import subprocess
import sys
import unittest
from pathlib import Path

from PIL import Image

from launching import FOLDER, LAUNCHER, SCRATCH, SOURCES, Case, OnDisplay, built

LINK_LINES = {"sdl2": "-lSDL2 -lGL", "glfw": "-lglfw -lGLEW -lGL", "glut": "-lglut -lGLU -lGL", "starter": ""}


def program(name):
    return built(name, LINK_LINES[name])


def system_library(name):
    return subprocess.run(["cc", f"-print-file-name={name}"], capture_output=True, text=True).stdout.strip()


def exports(library):
    return subprocess.run(["nm", "-D", "--defined-only", "-j", library], capture_output=True, text=True).stdout.split()


class Launcher(Case):
    def test_passes_on_arguments_and_the_exit_status(self):
        self.assertEqual(self.launch("sh", "-c", "echo $0; exit 7", "--help", status=7).stdout, "--help\n")

    def test_keeps_the_callers_libraries_and_sets_each_flags_variable(self):
        flags = "--threads 3 --simd=SSE4 --debug --frames 9 --capture a.png --vsync off".split()
        done = self.launch(*flags, "env", status=1, LD_PRELOAD="libm.so.6", LD_LIBRARY_PATH="/mine")
        self.assertLessEqual({f"LD_PRELOAD=libm.so.6:{FOLDER}/libpinhole-keep-path.so", "PINHOLE_THREADS=3",
                              f"LD_LIBRARY_PATH={FOLDER}:/mine", "PINHOLE_SIMD=SSE4", "PINHOLE_DEBUG=1",
                              "PINHOLE_FRAMES=9", "PINHOLE_VSYNC=off", f"PINHOLE_CAPTURE={self.here.resolve()}/a.png"},
                             set(done.stdout.splitlines()))

    def test_pinhole_stays_however_a_program_is_started_and_the_program_sees_the_path_that_it_was_given(self):
        ways = "execl execle execlp execv execve execvp execvpe fexecve posix_spawn posix_spawnp system popen syscall"
        for way in ways.split():
            path, library = self.launch(program("starter"), way).stdout.splitlines()
            self.assertEqual((path, Path(library).parent), ("/their 'own' $path", FOLDER), way)
        done = self.launch("env", "-i", "/bin/sh", "-c", f'{program("starter")} "it\'s started"')
        self.assertEqual(done.stdout, f"(null)\n{FOLDER}/libGL.so.1\n")

    def test_a_launcher_that_starts_itself_until_the_path_is_its_own_does_so_once(self):
        script = 'echo start; [ "$LD_LIBRARY_PATH" = /own ] || [ $# = 5 ] || LD_LIBRARY_PATH=/own exec $SHELL $0 $* x'
        (self.here / "launcher").write_text(script)
        for shell in "sh", "bash":
            self.assertEqual(self.launch(shell, "launcher", SHELL=shell).stdout, "start\n" * 2)

    def test_a_script_can_leave_pinhole_on_purpose(self):
        script = f'PINHOLE_RUN_LIBRARIES= LD_LIBRARY_PATH=/theirs {program("starter")} "it\'s started"'
        self.assertNotIn(str(FOLDER), self.launch("sh", "-c", script).stdout)

    def test_a_program_with_address_sanitizer_starts(self):
        self.launch(built("starter", "-fsanitize=address"), "execv")

    def test_a_capture_that_saves_nothing_fails_even_beside_an_old_file(self):
        (self.here / "a.png").touch()
        for script, status in ("true", 1), ("exit 7", 7), ("kill -TERM $PPID; exec sleep 60", -signal.SIGTERM):
            self.assert_one_line(self.launch("--capture=a.png", "sh", "-c", script, status=status), "nothing", "a.png")

    def test_lost_drawing_is_reported_once_and_fails_a_capture(self):
        short_of_memory = built("short_of_memory", "-lglut -lGL")
        self.assert_one_line(self.launch("--frames=1", short_of_memory), "some drawing was lost")
        done = self.launch("--capture=a.png", short_of_memory, status=1)
        self.assertIn("a.png: some drawing was lost", done.stderr)
        self.assertEqual(os.listdir(self.here), [])

    def test_a_script_may_start_programs_that_draw_nothing_and_move_the_picture(self):
        script = f"cd /; glxinfo -h >/dev/null; {program('glut')} && mv $PINHOLE_CAPTURE $OLDPWD/b.png"
        self.assertEqual(self.launch("--capture=a.png", "sh", "-c", script).stderr, "")
        self.assertEqual(os.listdir(self.here), ["b.png"])

    def test_explains_itself(self):
        self.assertIn("--capture FILE", self.launch("--help").stdout)
        self.assertRegex(self.launch("--version").stdout, r"^pinhole-run \d+\.\d+")
        self.assert_one_line(self.launch(status=2), "--help")
        self.assert_one_line(self.launch("--simd", "mmx", "true", status=2), "--simd", "mmx", "avx2")
        self.assert_one_line(self.launch("--frames", "0", "true", status=2), "--frames", "1 or more")
        self.assert_one_line(self.launch("no-such-program", status=127), "no-such-program")
        self.assert_one_line(self.launch("/dev/null", status=126), "/dev/null")

    def test_each_name_of_the_systems_libraries_loads(self):
        for name in "libGL.so.1", "libOpenGL.so.0", "libGLX.so.0", "libEGL.so.1", "libOSMesa.so.8", "libGLU.so.1":
            ours = ctypes.CDLL(str(FOLDER / name))
            wanted = [symbol for symbol in exports(system_library(name)) if not symbol.startswith("_")]
            self.assertTrue(wanted, name)
            self.assertEqual([symbol for symbol in wanted if not hasattr(ours, symbol)], [], name)

    def test_ldd_follows_each_stand_in_to_the_core(self):
        stand_ins = list(FOLDER.glob("lib*.so.*"))
        self.assertGreaterEqual(len(stand_ins), 9)
        for library in stand_ins:
            done = self.run_command("ldd", library)
            self.assertIn(f"libpinhole.so.0 => {FOLDER}/../libpinhole.so.0", done.stdout)
            self.assertNotIn("not found", done.stdout)

    def test_an_error_is_only_an_error_in_a_library_that_was_opened_at_run_time(self):
        context = "p = ctypes.c_void_p; l.pinholeCreateContext.restype = p; " \
                  "l.pinholeMakeCurrent(p(l.pinholeCreateContext(None, None)), None, None)"
        gl_error = f"{context}; l.glEnable(0); assert l.glGetError() == 0x500"
        egl_error = "l.eglTerminate(None); assert l.eglGetError() == 0x3008"
        for name, script in [("libEGL.so.1", egl_error), *((f"lib{name}.so", gl_error) for name in
                                                           ("GL", "OpenGL", "OSMesa", "GLU", "glut", "GLESv2"))]:
            self.launch(sys.executable, "-c", f"import ctypes; l = ctypes.CDLL('{name}'); {script}")

    def test_a_threads_first_api_is_es_unless_the_program_is_evidently_for_the_desktop(self):
        es, desktop, es_bit, desktop_bit = 0x30A0, 0x30A2, 1, 8
        for libraries, bit, api in (([], 0, es), ([], desktop_bit, desktop), (["GL"], es_bit, desktop),
                                    (["OpenGL"], 0, desktop), (["GLESv1_CM"], desktop_bit, es),
                                    (["GL", "GLESv1_CM"], 0, desktop), (["GL", "GLESv1_CM"], es_bit, es)):
            script = f"""from ctypes import *
egl, *_ = (CDLL(f'lib{{name}}.so') for name in ['EGL', *{libraries}])
egl.eglGetDisplay.restype = c_void_p
display = c_void_p(egl.eglGetDisplay(None))
assert egl.eglInitialize(display, None, None)
assert egl.eglChooseConfig(display, (c_int * 3)(0x3040 if {bit} else 0x3038, {bit}, 0x3038), None, 0, byref(c_int()))
print(egl.eglQueryAPI())"""
            self.assertEqual(int(self.launch(sys.executable, "-c", script).stdout), api, (libraries, bit))

    def test_a_gl_call_goes_straight_to_the_core(self):
        names = "libGL.so.1 libOpenGL.so libOSMesa.so.6 libGLESv1_CM.so.1 libGLESv2.so.2 ../libpinhole.so.0".split()
        addresses = {ctypes.cast(ctypes.CDLL(str(FOLDER / name)).glBegin, ctypes.c_void_p).value for name in names}
        self.assertEqual(len(addresses), 1)

    def test_pyopengl_on_osmesa(self):
        done = self.launch(sys.executable, SOURCES / "pyopengl.py", PYOPENGL_PLATFORM="osmesa")
        self.assertRegex(done.stdout, "^Pinhole")


class AnotherOpenGlInTheRpath(Case):
    """As in a conda environment."""

    @classmethod
    def setUpClass(cls):
        cls.theirs = Path(SCRATCH.name).resolve() / "theirs"
        cls.theirs.mkdir()
        for name in "libGL.so.1", "libGLX.so.0", "libEGL.so.1", "libGLU.so.1", "libstdc++.so.6":
            shutil.copy(system_library(name), cls.theirs)
        cls.rpath = f"-Wl,--disable-new-dtags,-rpath,{cls.theirs}"

    def folders(self, *names, flags="", before=(), **variables):
        """Where the program finds these libraries."""
        done = self.launch(*before, built("opener", f"{self.rpath} {flags}"), *names, **variables)
        self.assertEqual(done.stderr, "")
        return [Path(line).parent for line in done.stdout.splitlines()]

    def test_a_program_that_links_it_draws_with_pinhole(self):
        self.assert_draws_flag(LAUNCHER, built("glut", f"{LINK_LINES['glut']} {self.rpath}"))

    def test_a_library_is_pinholes_by_name_and_by_path(self):
        names = "libGL.so.1", "libEGL.so.1", "libGLU.so.1", f"{self.theirs}/libGL.so.1", system_library("libOSMesa.so")
        self.assertEqual(self.folders(*names), [FOLDER] * 5)
        self.assertEqual(self.folders("libGL.so.1", before=["env", "-i"]), [FOLDER])

    def test_pinhole_leaves_the_program_its_own_cxx_runtime(self):
        for name in "GL", "GLX", "EGL", "OSMesa", "OpenGL", "GLU", "glut":
            self.assertEqual(self.folders(f"lib{name}.so", "libstdc++.so.6"), [FOLDER, self.theirs], name)

    def test_so_does_each_library_that_is_opened_by_its_path_with_no_launcher(self):
        for name in "egl", "glu", "glut", "glx", "osmesa", "sdl2":
            done = self.run_command(built("opener", self.rpath), FOLDER / f"../libpinhole-{name}.so", "libstdc++.so.6")
            self.assertEqual(Path(done.stdout.splitlines()[1]).parent, self.theirs, name)

    def test_the_user_can_still_choose_theirs(self):
        self.assertEqual(self.folders("libGLU.so.1", LD_PRELOAD=f"{self.theirs}/libGLU.so.1"), [self.theirs])
        self.assertEqual(self.folders("libGL.so.1", before=["env", "PINHOLE_RUN_LIBRARIES="]), [self.theirs])

    def test_a_library_may_have_much_thread_local_storage_and_change_the_environment(self):
        library = built("demanding_library", "-shared -fPIC")
        self.assertEqual(self.folders("libGL.so.1", flags=f"-Wl,--no-as-needed {library}"), [FOLDER])

    def test_the_program_sees_no_change_in_its_environment(self):
        mine = {"GLIBC_TUNABLES": "glibc.malloc.perturb=1"}
        self.assertEqual(self.launch(built("opener", self.rpath), **mine).stdout,
                         self.launch(built("opener", ""), **mine).stdout)


class ServerWithGlx(OnDisplay):
    def test_glxinfo(self):
        done = self.launch("glxinfo")
        self.assertRegex(done.stdout, "OpenGL renderer string: Pinhole")
        self.assertEqual(done.stderr, "")

    def test_the_extensions_have_their_older_names_and_can_stop_at_a_year(self):
        def listed(**variables):
            text = self.launch("glxinfo", **variables).stdout.partition("OpenGL extensions:")[2].partition("\n\n")[0]
            return set(text.replace(",", " ").split())
        old, new = {"GL_ARB_multitexture", "GL_NV_texture_rectangle"}, {"GL_EXT_texture_rectangle", "GL_KHR_debug"}
        self.assertLess(old | new, listed())
        self.assertEqual(listed(MESA_EXTENSION_MAX_YEAR="2000") & (old | new), old)

    def test_glxgears(self):
        self.assertIn("= Pinhole", self.launch("--frames=3", "--capture=gears.png", "glxgears", "-info").stdout)
        with Image.open(self.here / "gears.png") as picture:
            strongest = [pixel.index(max(pixel)) for pixel in picture.getdata() if max(pixel) > 100]
        for channel in range(3):  # a red gear, a green one and a blue one
            self.assertGreater(strongest.count(channel), 2000)

    def test_sdl2(self):
        self.assertEqual(self.assert_draws_flag(LAUNCHER, program("sdl2")).stdout.count("\n"), 2)

    def test_glfw_and_glew_saving_the_last_frame_at_exit(self):
        self.assert_draws_flag(LAUNCHER, program("glfw"), frames=100)

    def test_the_systems_freeglut_and_glu(self):
        theirs = " ".join(map(system_library, ["libglut.so", "libGLU.so"]))
        self.assert_draws_flag(LAUNCHER, program("glut"), LD_PRELOAD=theirs)
        self.assert_draws_flag(LAUNCHER, program("glut"), "single", LD_PRELOAD=theirs)

    def test_pinholes_glut_and_glu(self):
        self.assertIn(f"{FOLDER}/libglut.so", self.launch("ldd", program("glut")).stdout)
        self.assert_draws_flag(LAUNCHER, program("glut"))

    def test_a_limit_on_the_size_of_files_kills_no_window(self):
        for words in [program("glut")], [program("sdl2")], ["glxgears"]:
            self.launch("--frames=3", "prlimit", "--fsize=1024", *words)

    def test_pyopengl(self):
        self.assertRegex(self.launch(sys.executable, SOURCES / "pyopengl.py").stdout, "^Pinhole")


class ServerWithoutGlx(ServerWithGlx):
    flags = ["-extension", "GLX"]

    def test_a_number_in_the_name_saves_each_frame_and_nothing_else_is_a_format(self):
        self.launch("--capture=%s%n-%03d-%d.png", program("sdl2"))
        self.assertEqual(sorted(os.listdir(self.here)), [f"%s%n-00{frame}-{frame}.png" for frame in (1, 2, 3)])

    def test_a_file_that_cannot_be_written_is_an_error(self):
        for frames in "--frames=1", "--frames=100":
            done = self.launch(frames, "--capture=no/a.png", program("sdl2"), status=1)
            self.assertIn("no/a.png: No such file", done.stderr)

    def test_a_bad_setting_is_named(self):
        command = "env", "SDL_VIDEODRIVER=x11", program("sdl2")  # or SDL may complain of Wayland too
        self.assert_one_line(self.launch(*command, PINHOLE_VSYNC="maybe"), "PINHOLE_VSYNC", "on or off")
        self.assert_one_line(self.launch(*command, status=2, PINHOLE_FRAMES="3x"), "PINHOLE_FRAMES", "1 or more")


if __name__ == "__main__":
    unittest.main()
