"""The web build under Node: the same bits as the native build, its settings, and its files."""
import ctypes
import gzip
import subprocess
import tempfile
import unittest
from pathlib import Path

from PIL import Image

from building import (DEMOS, ENVIRONMENT, EXPLORER_PAGES, PATIENCE, SOURCES, WEB, are_same, build, capture,
                      native_picture)

SCENARIOS = "tests/glut/programs/scenarios.c"


class Case(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.here = Path(folder.name)

    def node(self, script: Path, *arguments: str, status: int = 0, **settings: str) -> subprocess.CompletedProcess[str]:
        done = subprocess.run(["node", script, *arguments], cwd=self.here, env=ENVIRONMENT | settings, text=True,
                              capture_output=True, timeout=PATIENCE)
        self.assertEqual(done.returncode, status, done.stderr[-2000:])
        return done


class SameBits(Case):
    def test_the_digests_by_the_fast_paths_and_the_general_ones(self) -> None:
        stored = (SOURCES / "tests/determinism/digests.txt").read_text().splitlines()
        for settings in {}, {"PINHOLE_DEBUG": "1", "PINHOLE_THREADS": "3"}:
            self.assertEqual(self.node(WEB / "bin/digest.js", **settings).stdout.splitlines(), stored)

    def test_each_demo(self) -> None:
        for demo in DEMOS:
            with self.subTest(demo):
                ours = capture(["node", WEB / f"bin/demos/{demo}.js"], 10)
                self.assertIsNone(ours.getcolors(2000))
                self.assertTrue(are_same(ours, native_picture(demo, frames=10)))

    def test_each_page_of_the_explorer(self) -> None:
        for page in map(str, EXPLORER_PAGES):
            with self.subTest(page):
                ours = capture(["node", WEB / "bin/demos/explorer.js", "--page", page])
                self.assertTrue(are_same(ours, native_picture("explorer", "--page", page)))

    def test_the_explorers_reflection_change_of_frame_focal_length_and_planes(self) -> None:
        for page, example in ("1", "4"), ("1", "5"), ("3", "4"), ("7", "3"):
            with self.subTest(page=page, example=example):
                arguments = "--page", page, "--example", example
                ours = capture(["node", WEB / "bin/demos/explorer.js", *arguments])
                self.assertTrue(are_same(ours, native_picture("explorer", *arguments)))

    def test_a_program_that_is_built_by_pkg_config(self) -> None:
        ours = capture(["node", build("demos/gears.c", ".js")], 3)
        self.assertTrue(are_same(ours, native_picture("gears", frames=3)))

    def test_rand_is_the_native_c_librarys(self) -> None:
        libc = ctypes.CDLL("libc.so.6")
        for seed in 1, 0, 1023, 2**31 - 1, 2**31, 2**32 - 5:
            libc.srand(ctypes.c_uint(seed))
            printed = self.node(build("tests/web/random.c", ".js"), *[str(seed)] * (seed != 1)).stdout
            self.assertEqual(printed.split(), [str(libc.rand()) for _ in range(100)], seed)


class Captures(Case):
    def red_of(self, name: str) -> int:
        with Image.open(self.here / name) as picture:
            return int(picture.convert("RGB").getpixel((0, 0))[0])

    def test_frames_are_numbered_on_the_virtual_clock(self) -> None:
        done = self.node(build(SCENARIOS, ".js"), "timer", PINHOLE_FRAMES="3", PINHOLE_CAPTURE="%d.png")
        self.assertEqual((done.stdout.split(), done.stderr), (["0", "1000", "2000"], ""))
        self.assertEqual([self.red_of(f"{frame}.png") for frame in (1, 2, 3)], [1, 2, 3])

    def test_an_exit_keeps_its_status_and_saves_the_last_frame_through_a_link(self) -> None:
        (self.here / "real").mkdir()
        (self.here / "link").symlink_to("real")
        self.node(build(SCENARIOS, ".js"), "exits", status=7, PINHOLE_FRAMES="5",
                  PINHOLE_CAPTURE=str(self.here / "link/out.png"))
        self.assertEqual(self.red_of("real/out.png"), 1)

    def test_a_script_is_played_with_a_warning_about_the_clocks(self) -> None:
        (self.here / "test.txt").write_text("wait 3\nsave a.png\nexpect a.png\nkey a\nexpect a.png")
        (self.here / "a.png").write_text("an old file")
        done = self.node(build(SCENARIOS, ".js"), "animated", status=1, PINHOLE_SCRIPT="test.txt")
        self.assertRegex(done.stderr, r"clocks.* are real\n.*test.txt:5: .* pixels differ")
        self.assertEqual([self.red_of(name) for name in ("a.png", "a.2.actual.png")], [3, 5])

    def test_what_goes_wrong_is_said(self) -> None:
        for scenario, settings, status, said in (
                ("still", {}, 1, "there is no display"),
                ("still", {"PINHOLE_FRAMES": "many"}, 2, "must be a whole number"),
                ("still", {"PINHOLE_CAPTURE": "nowhere/out.png"}, 1, "No such file"),
                ("quits", {"PINHOLE_CAPTURE": "out.png"}, 1, "nothing was saved")):
            with self.subTest(said):
                self.assertIn(said, self.node(build(SCENARIOS, ".js"), scenario, status=status, **settings).stderr)


class Starts(Case):
    def test_main_may_have_any_of_its_forms(self) -> None:
        for form, (printed, status) in enumerate((("none", 4), ("two words", 0), ("two words", 5))):
            program = build("tests/web/mains.c", ".js", "-w", f"-DFORM={form}", module="pinhole")
            self.assertEqual(self.node(program, "one", "two words", status=status).stdout, printed + "\n")

    def test_a_program_that_is_built_by_cmake(self) -> None:
        (self.here / "CMakeLists.txt").write_text(
            "cmake_minimum_required(VERSION 3.21)\nproject(gears C)\nfind_package(Pinhole REQUIRED)\n"
            f"add_executable(gears {SOURCES}/demos/gears.c)\ntarget_link_libraries(gears Pinhole::GLUT)\n")
        for command in (["emcmake", "cmake", "-B", "out", f"-DPinhole_DIR={WEB}/prefix/lib/cmake/Pinhole"],
                        ["cmake", "--build", "out"]):
            done = subprocess.run(command, cwd=self.here, text=True, capture_output=True)
            self.assertEqual(done.returncode, 0, done.stderr[-2000:])
        self.assertTrue(are_same(capture(["node", self.here / "out/gears.js"]), native_picture("gears")))


class Files(Case):
    def test_a_program_reads_real_files_and_embedded_ones_replace_none(self) -> None:
        note = self.here / "note.txt"
        note.write_text("embedded")
        program = build("tests/web/habits.cpp", ".js", "--embed-file", f"{note}@{note}")
        note.write_text("real")
        self.assertIn("the note says real", self.node(program, PINHOLE_FRAMES="1").stdout)
        self.assertEqual(note.read_text(), "real")

    def test_each_page_is_under_a_megabyte_compressed(self) -> None:
        for demo in *DEMOS, "explorer":
            self.assertLess(len(gzip.compress((WEB / f"site/{demo}.html").read_bytes(), 6)), 1_000_000, demo)
