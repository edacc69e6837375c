"""generate_stand_in.py NM OUTPUT LIBRARY...: writes C that defines every name that each LIBRARY exports.

The definitions only fill a stand-in's symbol table, so that programs can be linked against it. None is ever used at run
time; hide_from_loader.py sees to that.
"""
import subprocess
import sys
from pathlib import Path

PREAMBLE = """#pragma GCC visibility push(default)
__attribute__((used)) static void placeholder(void) { __builtin_trap(); }
"""


def definitions(nm: str, library: str) -> list[str]:
    listing = subprocess.run([nm, "--dynamic", "--defined-only", "--portability", library],
                             check=True, capture_output=True, text=True).stdout
    lines = []
    for name, kind, _address, *size in map(str.split, listing.splitlines()):
        if name.startswith("_"):
            continue
        if kind in "TWi":
            lines.append(f'void {name}(void) __attribute__((alias("placeholder")));\n')
        else:  # a program that links against the stand-in makes room for its own copy by this size
            lines.append(f"__attribute__((aligned(16))) char {name}[0x{size[0] if size else 1}] = {{0}};\n")
    return lines


def main() -> None:
    nm, output, *libraries = sys.argv[1:]
    lines = [line for library in libraries for line in definitions(nm, library)]
    Path(output).write_text(PREAMBLE + "".join(lines))


if __name__ == "__main__":
    main()
