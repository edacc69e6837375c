"""generate_fonts.py: prints font_data.h, from the X Window System's fonts and Hershey's.

It reads Debian's xfonts-base, xfonts-75dpi and hershey-fonts-data.
"""
from __future__ import annotations

import gzip
import struct
from pathlib import Path

X_FONTS = Path("/usr/share/fonts/X11")
HERSHEY_FONTS = Path("/usr/share/hershey-fonts")

BITMAP_FONTS = {"8By13": "misc/8x13", "9By15": "misc/9x15", "TimesRoman10": "75dpi/timR10",
                "TimesRoman24": "75dpi/timR24", "Helvetica10": "75dpi/helvR10", "Helvetica12": "75dpi/helvR12",
                "Helvetica18": "75dpi/helvR18"}
LATIN_1 = [*range(32, 127), *range(160, 256)]

# When GLUT took these fonts, ASCII's quotes were curly, and its hyphen was a minus sign.
CLASSIC_SHAPES = {ord("'"): 0x2019, ord("`"): 0x2018, ord("-"): 0x2212, 0xAD: ord("-")}

# The metrics of GLUT's proportional stroke font, from the space to the tilde: each advance, and where the ink starts.
STROKE_METRICS = """
104.762/0 26.6238/9 51.4352/4 79.4886/3 76.2067/5 96.5743/6 101.758/6 13.62/4 47.1733/8 47.5333/5 59.439/7 97.2543/6
26.0638/9 100.754/7 26.4838/8 82.1067/7 77.0667/5 66.5295/12 77.6467/5 77.0467/5 80.1686/4 77.6867/5 73.8048/6
77.2267/6 77.6667/6 74.0648/7 26.2238/9 26.3038/8 81.6105/3 97.2543/6 81.6105/3 73.9029/8 74.3648/6 80.4905/2
83.6267/11 84.4886/7 85.2867/12 78.1848/11 78.7448/11 89.7686/7 89.0867/11 21.3/11 59.999/2 79.3267/11 71.3229/12
97.2105/11 88.8067/11 88.8305/6 85.6667/12 88.0905/5 82.3667/12 80.8267/8 71.9467/2 89.4867/12 81.6105/2 100.518/2
72.3667/2 79.6505/2 73.7467/2 46.1133/8 78.2067/6 46.3933/4 90.2305/6 104.062/-1 83.5714/28 66.6029/7 70.4629/9
68.9229/6 70.2629/5 68.5229/6 38.6552/1 70.9829/5 71.021/10 28.8638/10 36.2314/-2 62.521/10 19.34/10 123.962/10
70.881/9 71.7448/5 70.8029/9 70.7429/5 49.4952/9 62.321/5 39.3152/1 71.161/9 60.6029/2 80.4905/2 56.401/2 66.0648/2
61.821/4 41.6295/7 23.78/12 41.4695/9 91.2743/3
"""

HEAD = """// The shapes of GLUT's fonts. Written by generate_fonts.py: do not edit.
//
// The fixed-width bitmaps are the X Window System's misc-fixed fonts, in the public domain.
//
// The Times and Helvetica bitmaps are from X.Org's font-adobe-75dpi:
//   Copyright 1984-1989, 1994 Adobe Systems Incorporated.
//   Copyright 1988, 1994 Digital Equipment Corporation.
//   Adobe is a trademark of Adobe Systems Incorporated which may be registered in certain jurisdictions. Permission
//   to use these trademarks is hereby granted only in association with the images described in this file.
//   Permission to use, copy, modify, distribute and sell this software and its documentation for any purpose and
//   without fee is hereby granted, provided that the above copyright notices appear in all copies and that both those
//   copyright notices and this permission notice appear in supporting documentation, and that the names of Adobe
//   Systems and Digital Equipment Corporation not be used in advertising or publicity pertaining to distribution of
//   the software without specific, written prior permission. Adobe Systems and Digital Equipment Corporation make no
//   representations about the suitability of this software for any purpose. It is provided "as is" without express or
//   implied warranty.
//
// The strokes are Hershey's Roman Simplex, which anyone may use with this acknowledgement:
//   The Hershey Fonts were originally created by Dr. A. V. Hershey while working at the U. S. National Bureau of
//   Standards. The format of the Font data in this distribution was originally created by James Hurt, Cognition, Inc.,
//   900 Technology Park Drive, Billerica, MA 01821.
#pragma once

namespace pinhole::glut {
// clang-format off

// Characters 32 to 126 and 160 to 255. Each byte is '0' plus six bits; line ends do not count. A glyph is its advance,
// width, height, left edge plus 16 and bottom edge plus 16, then its pixels, from the bottom row and the high bit."""

STROKE_HEAD = """
// Characters 32 to 126. A point is x, rightwards from the ink's left edge, then y, upwards from the baseline, each as
// 'A' plus Hershey's units. A space lifts the pen.
struct StrokeGlyph {
  float advance, left, squeeze;  // of x, for a glyph that is wider than GLUT's
  const char* points;
};
constexpr StrokeGlyph kStrokeGlyphs[] = {"""


class PcfFont:
    """The glyphs of a font in X's Portable Compiled Format."""

    METRICS, BITMAPS, ENCODINGS = 4, 8, 32

    def __init__(self, path: Path) -> None:
        self.data = gzip.decompress(path.read_bytes())
        (count,) = struct.unpack_from("<I", self.data, 4)
        self.tables = {kind: (layout, offset + 4)
                       for kind, layout, _, offset in struct.iter_unpack("<4I", self.data[8:8 + 16 * count])}
        if self.tables[self.METRICS][0] & 0x10C != 0x10C or self.tables[self.BITMAPS][0] & 0xC != 0xC:
            raise ValueError(f"{path}: expected compressed metrics, and the high byte and bit first")

    def read(self, table: int, offset: int, fields: str) -> tuple[int, ...]:
        return struct.unpack_from(">" + fields, self.data, self.tables[table][1] + offset)

    def glyph(self, code: int) -> tuple[int, set[tuple[int, int]]]:
        """The advance, and the pixels that are set."""
        first_column, last_column, first_row = self.read(self.ENCODINGS, 0, "3H")
        cell = (code // 256 - first_row) * (last_column - first_column + 1) + code % 256 - first_column
        (index,) = self.read(self.ENCODINGS, 10 + 2 * cell, "H")
        left, right, advance, ascent, descent = (n - 128 for n in self.read(self.METRICS, 2 + 5 * index, "5B"))
        (count,) = self.read(self.BITMAPS, 0, "I")
        (start,) = self.read(self.BITMAPS, 4 + 4 * index, "I")
        padding = 1 << (self.tables[self.BITMAPS][0] & 3)
        stride = -(-(right - left) // (8 * padding)) * padding
        rows = self.read(self.BITMAPS, 20 + 4 * count + start, f"{stride * (ascent + descent)}B")
        return advance, {(left + x, ascent - 1 - y) for y in range(ascent + descent) for x in range(right - left)
                         if rows[y * stride + x // 8] & 0x80 >> x % 8}


def packed(advance: int, pixels: set[tuple[int, int]]) -> str:
    xs, ys = [range(min(axis), max(axis) + 1) for axis in zip(*pixels)] or [range(0), range(0)]
    assert len(xs) <= 32 and len(ys) <= 26, "too large for a BitmapGlyph"
    bits = "".join("01"[(x, y) in pixels] for y in ys for x in xs)
    numbers = [advance, len(xs), len(ys), xs.start + 16, ys.start + 16]
    numbers += [int(bits[at:at + 6].ljust(6, "0"), 2) for at in range(0, len(bits), 6)]
    return "".join(chr(ord("0") + n) for n in numbers)


def bitmap_font(name: str, file: str) -> str:
    font = PcfFont(X_FONTS / f"{file}.pcf.gz")
    text = "".join(packed(*font.glyph(CLASSIC_SHAPES.get(code, code))) for code in LATIN_1)
    lines = "\n".join(text[at:at + 116] for at in range(0, len(text), 116))
    return f'constexpr char kBitmap{name}[] = R"(\n{lines})";\n'


def stroke_glyph(record: str, metrics: str) -> str:
    # A number, a count and two bearings, then points as offsets from "R", with y down and the baseline at 9.
    points = list(zip(record[10::2], record[11::2]))
    left = min((ord(x) for x, y in points if x + y != " R"), default=0)
    text = "".join(" " if x + y == " R" else chr(ord("A") + ord(x) - left) + chr(ord("A") + 9 + ord("R") - ord(y))
                   for x, y in points)
    advance, start = map(float, metrics.split("/"))
    width = max((ord(x) - left for x, y in points if x + y != " R"), default=0) * 100 / 21
    squeeze = round((advance - 2 * start) / width, 2) if start + width > advance + 1 else 1.0
    return f'  {{{advance}f, {start}f, {squeeze}f, R"({text})"}},'


def main() -> None:
    print(HEAD)
    print("\n".join(bitmap_font(name, file) for name, file in BITMAP_FONTS.items()), end="")
    print(STROKE_HEAD)
    simplex, sans = ((HERSHEY_FONTS / name).read_text().splitlines() for name in ("rowmans.jhf", "futural.jhf"))
    simplex[ord("^") - 32] = sans[ord("^") - 32]  # a caret, in place of the arrow that ASCII once had
    for record, metrics in zip(simplex, STROKE_METRICS.split()):
        print(stroke_glyph(record, metrics))
    print("};\n\n// clang-format on\n}  // namespace pinhole::glut")


if __name__ == "__main__":
    main()
