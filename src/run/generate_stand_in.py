"""generate_stand_in.py NM OUTPUT [CORE LIBRARY...]: writes C that defines every name that each LIBRARY exports.

The definitions only fill the symbol table of an ELF filter: the loader binds each name to the real library's.
"""
import re
import subprocess
import sys
from pathlib import Path

PREAMBLE = """#include <dlfcn.h>
#pragma GCC visibility push(default)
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


def introduction(library: str) -> str:
    """When a filter is opened by dlopen, glibc leaves the libraries behind it out of the table by which exceptions are
    unwound, and the first GL error would abort. Opening each by name puts it in."""
    name = Path(library).name
    return (f"__attribute__((constructor)) static void introduce_{re.sub('[^a-z]', '_', name)}(void) "
            f'{{ dlopen("{name}", RTLD_LAZY | RTLD_NOLOAD); }}\n')


def main() -> None:
    nm, output, *libraries = sys.argv[1:]
    lines = [introduction(library) for library in dict.fromkeys(libraries)]
    lines += [line for library in libraries[1:] for line in definitions(nm, library)]
    Path(output).write_text(PREAMBLE + "".join(lines))


if __name__ == "__main__":
    main()
