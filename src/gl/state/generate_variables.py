"""generate_variables.py TABLE FOLDER: writes variables.h and variables.cpp from the table, which explains itself."""
from __future__ import annotations

import sys
from dataclasses import dataclass, field
from pathlib import Path

NOTICE = "// Generated from src/gl/state/variables.txt.\n"
# The C++ type of each of the table's own, and how it is answered.
OWN_TYPES = {"Color": ("Vec4", "Color{{{}}}"), "Fraction": ("float", "Fraction{{{}}}"),
             "Depth": ("double", "Fraction{{{}}}"), "Mask": ("GLuint", "static_cast<GLint>({})"),
             "Box": ("Box", "{0}.x, {0}.y, {0}.width, {0}.height")}


@dataclass
class Group:
    bit: str
    struct: str = ""
    member: str = ""
    declarations: list[str] = field(default_factory=list)


def read(table: str) -> tuple[list[Group], dict[str, list[str]]]:
    """The attribute groups, and for each name the parts of its answer."""
    groups: list[Group] = []
    answers: dict[str, list[str]] = {}
    for line in filter(None, (line.partition("#")[0].strip() for line in table.splitlines())):
        if line.startswith("["):
            bit, struct, member = [*line.strip("[]").split(), "", ""][:3]
            groups.append(Group(bit, struct, member))
            continue
        name, kind, answer = line.split(maxsplit=2)
        if kind != "->":
            member, initial = answer.split(maxsplit=1)
            stored, shown = OWN_TYPES.get(kind, (kind, "{}"))
            group = groups[-1]
            group.declarations.append(f"  {stored} {member} = {initial};\n")
            answer = shown.format(f"s.{group.member}.{member}" if group.struct else f"s.{member}")
            group.member = group.member or member
        if name != "-":
            answers.setdefault(name, []).append(answer)
    return groups, answers


def header(groups: list[Group]) -> str:
    structs = "".join(f"struct {group.struct} {{\n{''.join(group.declarations)}}};\n\n"
                      for group in groups if group.struct)
    members = "".join(f"  {group.struct} {group.member};\n" if group.struct else "".join(group.declarations)
                      for group in groups)
    return (f'{NOTICE}#pragma once\n\n#include "gl/state/types.h"\n\nnamespace pinhole::gl {{\n\n{structs}'
            f"struct State {{\n  Enables enables;\n{members}}};\n\n}}  // namespace pinhole::gl\n")


def source(groups: list[Group], answers: dict[str, list[str]]) -> str:
    copies = "".join(f"  if (groups & {group.bit}) to.{group.member} = from.{group.member};\n" for group in groups)
    cases = "".join("".join(f"    case {name}:\n" for name in names.split(",")) +
                    f"      return out.put({', '.join(parts)}), true;\n" for names, parts in answers.items())
    return (f'{NOTICE}#include "gl/state/answers.h"\n\nnamespace pinhole::gl {{\n\n'
            f"void copy_variables(const State& from, State& to, GLbitfield groups) {{\n{copies}}}\n\n"
            "bool get_variable(Context& context, GLenum pname, Answer& out) {\n  const State& s = context.state;\n"
            f"  switch (pname) {{\n{cases}    default: return false;\n  }}\n}}\n\n}}  // namespace pinhole::gl\n")


def main() -> None:
    table, folder = map(Path, sys.argv[1:])
    groups, answers = read(table.read_text())
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "variables.h").write_text(header(groups))
    (folder / "variables.cpp").write_text(source(groups, answers))


if __name__ == "__main__":
    main()
