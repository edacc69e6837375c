"""PINHOLE_EXPECT and --expect."""
import random
import struct
import unittest
import zlib
from typing import Callable, Sequence

from harness import PROGRAMS, RED, Case
from PIL import Image

SIZE = WIDTH, HEIGHT = 21, 13
PLACES = [(x, y) for y in range(HEIGHT) for x in range(WIDTH)]
SHOW = f"inspect-show {WIDTH} {HEIGHT}"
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
        faults = {"empty": b"", "not a PNG": b"P6\n", "JPEG": jpeg, "cut short": png[:200],
                  "copied as text": png.replace(b"\r\n", b"\n"), "can't be decoded": png[:24] + b"\x03" + png[25:],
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
        self.compare(0, "frame second", PINHOLE_FRAMES="9")
        self.compare(1, "second frame", PINHOLE_FRAMES="9")
        self.compare(0, "frame second", PINHOLE_CAPTURE="%d.png")
        self.assertIn("showed no frame", self.compare(1, ""))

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


unittest.main()
