"""generate_unoffered.py REGISTRY OUTPUT: writes a weak definition of every glX* function, in C.

Binaries bind their symbols when they load, so each name has to exist. The linker takes the real function where there
is one; the others say their name once and return zero.
"""
import sys
import xml.etree.ElementTree as xml
from pathlib import Path

# The system's libGL exports these, though Khronos's registry has no word of them.
UNREGISTERED = ["glXAllocateMemoryNV", "glXFreeMemoryNV", "glXGetDriverConfig", "glXGetRefreshRateSGI",
                "glXGetScreenDriver"]

PREAMBLE = """#include <stdio.h>

#define UNOFFERED(name) \\
  __attribute__((weak, visibility("default"))) long name(void) { \\
    static char said; \\
    if (!__atomic_test_and_set(&said, __ATOMIC_RELAXED)) fputs("pinhole: " #name " is not offered\\n", stderr); \\
    return 0; \\
  }

"""


def main() -> None:
    registry, output = map(Path, sys.argv[1:])
    registered = [name.text or "" for name in xml.parse(registry).findall("commands/command/proto/name")]
    output.write_text(PREAMBLE + "".join(f"UNOFFERED({name})\n" for name in sorted({*registered, *UNREGISTERED})))


if __name__ == "__main__":
    main()
