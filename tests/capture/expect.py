"""PINHOLE_EXPECT, and the files that it and PINHOLE_CAPTURE read and write."""
import random
import resource
import signal
import struct
import subprocess
import unittest
import zlib
from typing import Callable, Sequence

from harness import ENVIRONMENT, PROGRAMS, RED, Case
from PIL import Image

SIZE = WIDTH, HEIGHT = 21, 13
PLACES = [(x, y) for y in range(HEIGHT) for x in range(WIDTH)]
SHOW = f"capture-show {WIDTH} {HEIGHT}"
GREY, RGB, PALETTE, GREY_ALPHA, RGBA = 0, 2, 3, 4, 6
# Each pass's first column and row, and its steps.
ADAM7 = [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)]


def encode(kind: int, bits: int, interlaced: bool, samples: Callable[[int, int], Sequence[int]],
           palette: bytes) -> bytes:
    """Pillow writes neither interlaced files nor 16-bit colour."""
    def chunk(name: bytes, body: bytes) -> bytes:
        return struct.pack(">I", len(body)) + name + body + struct.pack(">I", zlib.crc32(name + body))

    rows = b""
    for left, top, across, down in ADAM7 if interlaced else [(0, 0, 1, 1)]:
        for y in range(top, HEIGHT, down):
            row = "".join(f"{sample:0{bits}b}" for x in range(left, WIDTH, across) for sample in samples(x, y))
            row += "0" * (-len(row) % 8)
            rows += b"\0" + int(row, 2).to_bytes(len(row) // 8, "big")
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", *SIZE, bits, kind, 0, 0, interlaced)) +
            (chunk(b"PLTE", palette) if kind == PALETTE else b"") + chunk(b"IDAT", zlib.compress(rows)) +
            chunk(b"IEND", b""))


class Expect(Case):
    def setUp(self) -> None:
        super().setUp()
        self.random = random.Random(1)
        self.frame = self.noise("frame")

    def noise(self, name: str) -> Image.Image:
        (self.here / name).write_bytes(self.random.randbytes(3 * WIDTH * HEIGHT))
        return Image.frombytes("RGB", SIZE, (self.here / name).read_bytes())

    def compare(self, status: int, frames: str = "frame", **variables: str) -> str:
        return self.run_program(f"{SHOW} {frames}", status, PINHOLE_EXPECT="want.png", **variables).stderr

    def test_a_match_is_silent_and_writes_nothing(self) -> None:
        self.run_program(f"{SHOW} frame", PINHOLE_CAPTURE="want.png")
        self.assertEqual(self.compare(0), "")
        self.assertEqual({path.name for path in self.here.iterdir()}, {"frame", "want.png"})

    def test_it_counts_and_places_any_difference(self) -> None:
        for count in 1, 2, 7, 100:
            changed = sorted(self.random.sample(PLACES, count), key=lambda place: place[::-1])
            wanted = self.frame.copy()
            for place in changed:
                color = list(wanted.getpixel(place))
                color[self.random.randrange(3)] ^= 1
                wanted.putpixel(place, tuple(color))
            wanted.save(self.here / "want.png")
            said = self.compare(1)
            xs, ys = zip(*changed)
            self.assertIn(f" {count} of {len(PLACES)} pixels differ", said)
            self.assertIn(f"between {min(xs), min(ys)} and {max(xs), max(ys)}", said)
            self.assertIn(f"{changed[0]} is #{bytes(self.frame.getpixel(changed[0])).hex()}, not", said)
            self.assertEqual(self.picture("want.actual.png").tobytes(), self.frame.tobytes())
            difference = self.picture("want.difference.png")
            self.assertEqual([place for place in PLACES if difference.getpixel(place) == RED], changed)

    def test_it_reads_every_kind_of_png(self) -> None:
        depths = {GREY: (1, 2, 4, 8, 16), RGB: (8, 16), PALETTE: (1, 2, 4, 8), GREY_ALPHA: (8, 16), RGBA: (8, 16)}
        for kind, bits in ((kind, bits) for kind in depths for bits in depths[kind]):
            channels, most = {GREY_ALPHA: 2, RGB: 3, RGBA: 4}.get(kind, 1), 2 ** bits - 1
            samples = {place: [self.random.randint(0, most) for _ in range(channels)] for place in PLACES}
            palette = self.random.randbytes(3 << min(bits, 8))
            shown = b""
            for pixel in samples.values():
                colors = pixel[:3] if channels >= 3 else pixel[:1] * 3
                shown += palette[3 * pixel[0]:][:3] if kind == PALETTE else bytes(round(255 * c / most) for c in colors)
            (self.here / "frame").write_bytes(shown)
            for interlaced in False, True:
                with self.subTest(kind=kind, bits=bits, interlaced=interlaced):
                    png = encode(kind, bits, interlaced, lambda x, y: samples[x, y], palette)
                    (self.here / "want.png").write_bytes(png)
                    self.assertEqual(self.compare(0), "")

    def test_it_names_what_is_wrong_with_the_file(self) -> None:
        self.assertIn("No such file", self.compare(1))
        png = (self.here / "want.actual.png").read_bytes()
        self.frame.save(self.here / "other", "JPEG")
        jpeg = (self.here / "other").read_bytes()
        self.frame.crop((0, 0, 5, 4)).save(self.here / "other", "PNG")
        faults = {"empty": b"", "not a PNG": b"hello\n", "JPEG": jpeg, "cut short": png[:200],
                  "copied as text": png.replace(b"\r\n", b"\n"),
                  "can't be decoded": encode(RGB, 3, False, lambda x, y: [0] * 3, b""),
                  "Git LFS": b"version https://git-lfs\n",
                  "the frame is 21x13, and the file 5x4": (self.here / "other").read_bytes()}
        for cause, content in faults.items():
            (self.here / "want.actual.png").unlink()
            (self.here / "want.png").write_bytes(content)
            self.assertIn(cause, self.compare(1))
            self.assertEqual(self.picture("want.actual.png").tobytes(), self.frame.tobytes())
            self.assertEqual((self.here / "want.png").read_bytes(), content)

    def test_it_is_the_last_frame_that_counts(self) -> None:
        self.noise("second").save(self.here / "want.png")
        self.compare(1, "frame second")
        self.compare(0, "frame second frame", PINHOLE_FRAMES="2")
        self.assertIn("exited after frame 2 of 9", self.compare(1, "frame second", PINHOLE_FRAMES="9"))
        self.compare(0, "frame second", PINHOLE_CAPTURE="%d.png")
        self.assertIn("showed no frame", self.compare(1, ""))

    def test_any_flipped_bit_or_lost_end_is_called_damage(self) -> None:
        self.frame.save(self.here / "want.png")
        png = (self.here / "want.png").read_bytes()
        for _ in range(40):
            damaged = bytearray(png)
            damaged[self.random.randrange(len(png))] ^= 1 << self.random.randrange(8)
            (self.here / "want.png").write_bytes(damaged)
            self.assertIn("damaged", self.compare(1))
        for name in "want.png", "want.bmp", "want.ppm", "want.jpg", "want.gif":
            self.run_program(f"{SHOW} frame", PINHOLE_CAPTURE=name)
            whole = (self.here / name).read_bytes()
            for length in 3, len(whole) // 2, len(whole) - 9:
                (self.here / name).write_bytes(whole[:length])
                self.assertIn("damaged", self.run_program(f"{SHOW} frame", 1, PINHOLE_EXPECT=name).stderr)

    def test_it_reads_whatever_a_capture_writes(self) -> None:
        self.noise("other")
        for name in "a.png", "a.JPG", "a.bmp", "a.ppm", "a.gif", "a", "f%02d.png", "f%d.jpg":
            with self.subTest(name):
                self.run_program(f"{SHOW} other frame", PINHOLE_FRAMES="2", PINHOLE_CAPTURE=name)
                self.run_program(f"{SHOW} other frame", PINHOLE_FRAMES="2", PINHOLE_EXPECT=name)
                said = self.run_program(f"{SHOW} other other", 1, PINHOLE_FRAMES="2", PINHOLE_EXPECT=name).stderr
                self.assertIn("differ", said)

    def test_a_numbered_name_wants_every_frame_and_no_more(self) -> None:
        self.run_program(f"{SHOW} frame frame", PINHOLE_CAPTURE="%d.png")
        self.run_program(f"{SHOW} frame frame", PINHOLE_EXPECT="%d.png")
        self.assertIn("a file for the next", self.run_program(f"{SHOW} frame", 1, PINHOLE_EXPECT="%d.png").stderr)
        self.assertIn("3.png", self.run_program(f"{SHOW} frame frame frame", 1, PINHOLE_EXPECT="%d.png").stderr)

    def test_a_name_never_gets_another_formats_bytes(self) -> None:
        for variable, name in (("CAPTURE", "a.tga"), ("CAPTURE", "a.WebP"), ("CAPTURE", "a%d.gif"),
                               ("INSPECT", "a.png")):
            self.assertIn(name, self.run_program(f"{SHOW} frame", 2, **{f"PINHOLE_{variable}": name}).stderr)
        self.assertEqual(self.files(), {"frame"})

    def test_a_stored_png_is_read_whatever_its_name(self) -> None:
        for name in "old.gif", "old.tga", "old.jpg":
            self.frame.save(self.here / name, "PNG")
            self.run_program(f"{SHOW} frame", PINHOLE_EXPECT=name)

    def test_a_pass_removes_the_files_of_an_old_failure(self) -> None:
        self.noise("other").save(self.here / "want.png")
        for folder, variables in ("", {}), ("out/a/", {"PINHOLE_OUT": "out/a"}):
            before = self.files()
            self.compare(1, **variables)
            self.assertEqual(self.files() - before, {f"{folder}want.actual.png", f"{folder}want.difference.png"})
            self.compare(0, "other", **variables)
            self.assertEqual(self.files(), before)

    def test_an_update_writes_only_what_differs(self) -> None:
        self.assertIn("updated", self.compare(0, PINHOLE_UPDATE="1"))
        self.assertEqual(self.picture("want.png").tobytes(), self.frame.tobytes())
        self.assertEqual(self.compare(0, PINHOLE_UPDATE="1"), "")

    def test_a_write_that_fails_leaves_the_good_file(self) -> None:
        def limit_files() -> None:
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        for variable, name in ("CAPTURE", "a.png"), ("CAPTURE", "a.bmp"), ("CAPTURE", "a.gif"), ("INSPECT", "a.html"):
            (self.here / name).write_text("good")
            before = self.files()
            done = subprocess.run(f"{PROGRAMS}/{SHOW} frame".split(), cwd=self.here, preexec_fn=limit_files,
                                  env={**ENVIRONMENT, f"PINHOLE_{variable}": name}, capture_output=True, text=True)
            self.assertEqual((done.returncode, (self.here / name).read_text(), self.files()), (1, "good", before))
            self.assertIn("too large", done.stderr)

    def test_a_link_is_followed_and_a_files_mode_is_kept(self) -> None:
        (self.here / "real").touch(0o640)
        (self.here / "link.png").symlink_to("real")
        self.run_program(f"{SHOW} frame", PINHOLE_CAPTURE="link.png")
        self.assertEqual(self.picture("real").tobytes(), self.frame.tobytes())
        self.assertEqual((self.here / "real").stat().st_mode & 0o777, 0o640)

    def test_a_percent_sign_in_a_folders_name_is_text(self) -> None:
        (self.here / "my%20docs%%").mkdir()
        for name in "a.png", "%d.png":
            self.run_program(f"{SHOW} frame", PINHOLE_CAPTURE=f"my%20docs%%/{name}")
        self.assertEqual(self.files(), {"frame", "my%20docs%%/a.png", "my%20docs%%/1.png"})

    def test_a_film_has_each_frame_and_keeps_few_colours_exactly(self) -> None:
        colors = [bytes(self.random.randrange(0, 256, 4) for _ in range(3)) for _ in range(256)]
        (self.here / "few").write_bytes(b"".join(self.random.choices(colors, k=len(PLACES))))
        self.run_program(f"{SHOW} few few few frame", PINHOLE_CAPTURE="a.gif")
        with Image.open(self.here / "a.gif") as film:
            self.assertEqual((film.n_frames, film.info["duration"], film.info["loop"]), (2, 50, 0))
            self.assertEqual(film.convert("RGB").tobytes(), (self.here / "few").read_bytes())
            film.seek(1)
            errors = [abs(a - b) for a, b in zip(film.convert("RGB").tobytes(), self.frame.tobytes())]
            self.assertLess(sum(errors) / len(errors), 1)  # 273 colours become 256

    def test_a_capture_to_the_same_file_does_not_make_it_pass(self) -> None:
        self.noise("other").save(self.here / "want.png")
        self.compare(1, PINHOLE_CAPTURE="want.png")

    @unittest.skipUnless((PROGRAMS / "pinhole-run").exists(), "there is no launcher")
    def test_the_launcher_fails_unless_a_frame_matched(self) -> None:
        self.frame.save(self.here / "want.png")
        self.noise("other")
        launch = "pinhole-run --expect want.png"
        self.assertEqual(self.run_program(f"{launch} {PROGRAMS}/{SHOW} frame").stderr, "")
        self.assertIn("pixels differ", self.run_program(f"{launch} {PROGRAMS}/{SHOW} other", 1).stderr)
        self.assertIn("no frame matched", self.run_program(f"{launch} true", 1).stderr)
        self.run_program(f"pinhole-run --expect missing.png --expect want.png {PROGRAMS}/{SHOW} frame", 2)
        self.run_program(f"{launch} {PROGRAMS}/{SHOW} frame", 2, PINHOLE_EXPECT="missing.png")


unittest.main()
