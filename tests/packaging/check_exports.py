"""check_exports.py LIST REGISTRY_FOLDER LIBRARY...: compares what each library exports with the checked-in list."""
import re
import subprocess
import sys
import xml.etree.ElementTree as xml
from pathlib import Path


def output(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def read_list(path, registries):
    """The names that each SONAME promises."""
    promised = {}
    for word in re.sub(r"#.*", "", path.read_text()).split():
        if word.endswith(":"):
            names = promised[word[:-1]] = set()
        elif word.endswith(".xml"):
            names |= {name.text for name in xml.parse(registries / word).findall("commands/command/proto/name")}
        else:
            names |= promised.get(word, {word})
    return promised


def exported(library):
    names = output("nm", "--dynamic", "--defined-only", "--format=just-symbols", library).split()
    return {name for name in names if not re.fullmatch(r"__.*|_init|_fini|_edata|_end", name)}


def main():
    promised = read_list(Path(sys.argv[1]), Path(sys.argv[2]))
    faults = []
    for library in sys.argv[3:]:
        soname = re.search(r"SONAME.*\[(.*)\]", output("readelf", "--dynamic", library))
        if not soname or soname[1] not in promised:
            faults.append(f"{library} has no SONAME that is in the list")
            continue
        listed, found = promised[soname[1]], exported(library)
        faults += [f"{soname[1]} no longer exports {name}" for name in sorted(listed - found)]
        faults += [f"{soname[1]} exports {name}, which is not in the list" for name in sorted(found - listed)]
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
