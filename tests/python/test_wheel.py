"""The wheel itself, and its pinhole-run."""
import re
import signal

from installed import BARE, CHECKOUT, CONDA, DEBIAN, PROGRAMS, WHEEL, Case, package_of

LAUNCHER = DEBIAN.with_name("pinhole-run")


class Wheel(Case):
    def test_one_small_file_serves_every_python(self):
        self.assertRegex(WHEEL.name, "-py3-none-manylinux")
        self.assertLess(WHEEL.stat().st_size, 5_000_000)

    def test_its_compiler_draws_the_same_bits(self):
        libraries = package_of(DEBIAN) / "lib"
        digest = CHECKOUT / "build/bin/digest"
        preload = {"LD_PRELOAD": " ".join(str(libraries / f"{name}.so.0") for name in ("libpinhole", "libpinhole-glu"))}
        self.assertNotIn(f"{CHECKOUT}/build/lib/libpinhole.so", self.run_command("ldd", digest, **preload).stdout)
        self.assertEqual(self.run_command(digest, **preload).stdout,
                         (CHECKOUT / "tests/determinism/digests.txt").read_text())

    def test_it_loads_and_draws_on_the_glibc_that_its_tag_names(self):
        """Conda's Python does not start on that loader, so C programs stand in for it."""
        tools, libraries = CHECKOUT / "build-wheel/tools", package_of(DEBIAN) / "lib/pinhole"
        [compiler], [old] = tools.glob("bin/*-conda-linux-gnu-gcc"), tools.glob("*/sysroot/lib64")
        version = re.search(r"manylinux_(\d+)_(\d+)", WHEEL.name).expand(r"\1.\2")
        loader = old / f"ld-{version}.so", "--library-path", f"{old}:{libraries}:{tools}/lib"
        self.run_command(compiler, PROGRAMS / "opener.c", "-ldl", "-o", "opener")
        self.run_command(*loader, "./opener", *libraries.glob("lib*.so"))
        self.run_command(compiler, PROGRAMS / "glut.c", f"-I{libraries}/build/include", f"-L{libraries}", "-lglut",
                         "-lGLU", "-lGL")
        done = self.run_command(*loader, "./a.out", PINHOLE_CAPTURE="a.png")
        self.assert_all_pinhole(done.stdout.splitlines()[:1])

    def test_conda_keeps_its_cxx_runtime(self):
        self.printed(CONDA, f"import ctypes; ctypes.CDLL('{package_of(CONDA)}/lib/libpinhole-osmesa.so.0')",
                     "import mujoco")


class Launcher(Case):
    def test_passes_on_arguments_signals_and_the_exit_status(self):
        self.assertEqual(self.run_command(LAUNCHER, "sh", "-c", "echo $0; exit 7", "a b", status=7).stdout, "a b\n")
        self.run_command(LAUNCHER, "sh", "-c", "kill -PIPE $$", status=-signal.SIGPIPE)

    def test_captures_and_inspects_a_binary_on_a_bare_machine(self):
        self.run_command("cc", PROGRAMS / "glut.c", "-lglut", "-lGLU", "-lGL")
        done = self.run_command(LAUNCHER, "--capture=a.png", "--inspect=a.html", "./a.out", machine=BARE)
        self.assert_all_pinhole(done.stdout.splitlines()[:1])
        self.assertIn("<canvas", (self.here / "a.html").read_text())

    def test_builds_a_program_that_then_needs_no_launcher(self):
        self.run_command(LAUNCHER, "--build", "cc", PROGRAMS / "glut.c", "-include", "GL/pinhole.h", "-lglut", "-lGLU",
                         "-lGL")
        done = self.run_command("./a.out", machine=BARE, PINHOLE_CAPTURE="a.png")
        self.assert_all_pinhole(done.stdout.splitlines()[:1])

    def test_a_linked_program_finds_the_launcher_for_a_script(self):
        self.run_command(LAUNCHER, "--build", "cc", PROGRAMS / "glut.c", "-lglut", "-lGLU", "-lGL")
        (self.here / "test.txt").write_text("film a.gif\nwait 2")
        self.assertEqual(self.run_command("./a.out", PINHOLE_SCRIPT="test.txt", PINHOLE_REPORT="a.json").stderr, "")
        self.assertIn('"outcome":"passed"', (self.here / "a.json").read_text())
        self.assertEqual((self.here / "a.gif").read_bytes()[:6], b"GIF89a")
