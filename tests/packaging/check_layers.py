"""check_layers.py ROOT: holds the sources to the table of folders in docs/architecture.md."""
import re
import sys
from pathlib import Path

root = Path(sys.argv[1])
table = (root / "docs/architecture.md").read_text().partition("| folder |")[2].partition("\n\n")[0]
rows = re.findall(r"^\| `(\w+)` \|.*\|(.*)\|$", table, re.MULTILINE)
allowed = {folder: {folder, "GL", *re.findall(r"\w+", others)} for folder, others in rows}

faults = []
for path in [*root.glob("src/**/*.h"), *root.glob("src/**/*.c*")]:
    if path.suffix not in (".h", ".c", ".cpp"):
        continue
    text, header = path.read_text(), path.with_suffix(".h")
    included = set(re.findall(r'#include "(\w+)/', text)) - allowed.get(path.relative_to(root).parts[1], set())
    faults += [f"{path} may not include {folder}" for folder in included]
    if not text.startswith(("//", "/*")) and not (header != path and header.exists()):
        faults.append(f"{path} does not begin by saying what it does")
sys.exit("\n".join(faults) or None)
