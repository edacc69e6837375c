"""The pinhole-run command. The program itself stays in the package, where it finds the libraries."""
import os
import signal
import sys

from ._libraries import PREFIX


def main() -> None:
    # Python ignores these, and the program that is launched would inherit that.
    for number in signal.SIGPIPE, signal.SIGXFSZ:
        signal.signal(number, signal.SIG_DFL)
    os.execv(PREFIX / "bin/pinhole-run", ["pinhole-run", *sys.argv[1:]])
