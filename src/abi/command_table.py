"""Reads the tables in commands/, whose README gives their format."""
from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from registry import Command, Parameter


@dataclass(frozen=True)
class Row:
    pattern: str
    kind: str
    function: str
    arguments: str
    headers: tuple[str, ...]

    def matches(self, name: str) -> bool:
        return re.fullmatch(f"gl(?:{self.pattern})", name) is not None

    def call_for(self, command: Command, context: str = "context") -> str:
        return f"gl::{self.function}({', '.join(filter(None, [context, self.arguments_for(command)]))})"

    def arguments_for(self, command: Command) -> str:
        names = [parameter.name for parameter in command.parameters]
        numbers = [number for parameter in command.parameters for number in _numbers(parameter)]
        text = self.arguments.replace("$*", ", ".join(names)).replace("$v", ", ".join(numbers))
        return re.sub(r"\$(\d+)", lambda found: names[int(found[1]) - 1], text)


def _numbers(parameter: Parameter) -> list[str]:
    if parameter.type == "GLenum":
        return []
    name = parameter.name
    numbers = [f"{name}[{i}]" for i in range(int(parameter.length))] if parameter.is_fixed_input else [name]
    return [f"from_fixed({number})" for number in numbers] if re.search("GLfixed|GLclampx", parameter.type) else numbers


def read_lines(path: Path) -> list[str]:
    """The lines of a table that are neither empty nor comments."""
    return [line for line in path.read_text().splitlines() if line.strip() and not line.startswith("#")]


def read_rows(path: Path) -> list[Row]:
    rows: list[Row] = []
    headers: list[str] = []
    for line in read_lines(path):
        if line.startswith("include "):
            headers.append(line.split()[1])
        elif found := re.fullmatch(r"(\S+)\s+(\S+)\s+(\w+)\((.*)\)", line.strip()):
            rows.append(Row(found[1], found[2], found[3], found[4], tuple(headers)))
        else:
            raise SystemExit(f"{path}: not a row: {line}")
    return rows
