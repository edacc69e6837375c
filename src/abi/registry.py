"""Reads Khronos's XML registry of the OpenGL API."""
from __future__ import annotations

import xml.etree.ElementTree as xml
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Parameter:
    type: str
    name: str
    declaration: str
    group: str
    length: str

    @property
    def is_fixed_input(self) -> bool:
        """Whether it points to so many numbers for the command to read."""
        return self.type.startswith("const GL") and self.length.isdigit()


@dataclass(frozen=True)
class Command:
    name: str
    result: str
    parameters: tuple[Parameter, ...]
    alias: str | None

    @property
    def declarations(self) -> str:
        return ", ".join(parameter.declaration for parameter in self.parameters) or "void"


@dataclass(frozen=True)
class Feature:
    """A version of desktop OpenGL or of OpenGL ES 1, or an extension to it."""
    name: str
    enums: tuple[str, ...]
    commands: tuple[str, ...]


def _text(element: xml.Element) -> str:
    return "".join(element.itertext()).strip()


def _type_and_name(element: xml.Element) -> tuple[str, str]:
    name = element.findtext("name", "")
    return _text(element).rpartition(name)[0].strip(), name


def _command(element: xml.Element) -> Command:
    result, name = _type_and_name(element.findall("proto")[0])
    parameters = tuple(Parameter(*_type_and_name(p), _text(p), p.get("group", ""), p.get("len", ""))
                       for p in element.findall("param"))
    alias = element.find("alias")
    return Command(name, result, parameters, None if alias is None else alias.get("name"))


def _feature(element: xml.Element, apis: tuple[str, ...] = ("gl",)) -> Feature:
    parts = [part for part in element.findall("require") if part.get("api") in (None, *apis)]

    def names(tag: str) -> tuple[str, ...]:
        return tuple(item.attrib["name"] for part in parts for item in part.findall(tag))

    return Feature(element.attrib["name"], names("enum"), names("command"))


class Registry:
    def __init__(self, path: Path) -> None:
        root = xml.parse(path).getroot()
        self.commands = {command.name: command for command in map(_command, root.findall("commands/command"))}
        self.enums = {enum.attrib["name"]: enum.attrib["value"] + enum.get("type", "")
                      for enum in root.findall("enums/enum") if enum.get("api", "gl") == "gl"}
        self.versions = [_feature(item) for item in root.findall("feature") if item.get("api") == "gl"]
        self.extensions = [_feature(item) for item in root.findall("extensions/extension")
                           if "gl" in item.attrib["supported"].split("|")]
        self.features = {feature.name: feature for feature in self.versions + self.extensions}
        # KHR_debug is for OpenGL ES 1 too, but lists its names only under ES 2.
        self.es_features = {item.attrib["name"]: _feature(item, ("gles1", "gles2"))
                            for item in root.findall("feature") + root.findall("extensions/extension")
                            if "gles1" in item.get("supported", item.get("api", "")).split("|")}
