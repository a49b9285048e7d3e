# SPDX-License-Identifier: GPL-2.0-only
"""Load an overlay with parameters, as the Raspberry Pi's firmware does.

This is the part of the __overrides__ language that our overlays use. Anything else is an error.
"""

import re
from collections.abc import Iterator

from .tree import Node

WORDS = dict.fromkeys(["y", "yes", "on", "true"], 1) | dict.fromkeys(["n", "no", "off", "false"], 0)
TARGET = re.compile(r"(?P<name>[\w,-]+)(?P<kind>:\d+|\?|!)?(?:=(?P<literal>.*))?")


def number(value: str) -> int:
    return WORDS[value] if value in WORDS else int(value, 0)


def link(overlay: Node, base: Node) -> None:
    """Move the overlay's phandles above the base's, and fill in the base's labels."""
    shift = max(base.phandles())
    for handle, node in overlay.phandles().items():
        node.set_cell("phandle", 0, handle + shift)

    for fixups in overlay.at("/__local_fixups__").walk():
        node = overlay.at(fixups.path.removeprefix("/__local_fixups__") or "/")
        for name in fixups.properties:
            for offset in fixups.cells(name):
                handle = int.from_bytes(node.properties[name][offset : offset + 4])
                node.set_cell(name, offset, handle + shift)

    labels = overlay.at("/__fixups__")
    for label in labels.properties:
        (handle,) = base.labelled(label).cells("phandle")
        for place in labels.strings(label):
            path, name, start = place.split(":")
            overlay.at(path).set_cell(name, int(start), handle)


def switch_fragments(overlay: Node, switches: str, value: str) -> None:
    if not re.fullmatch(r"([-+=!]\d+)+", switches):
        raise ValueError(f"bad list of fragments: {switches}")
    for sign, index in re.findall(r"(\D)(\d+)", switches):
        on = sign == "+" or (sign != "-" and bool(number(value)) == (sign == "="))
        (body,) = overlay.at(f"/fragment@{index}").children
        body.name = "__overlay__" if on else "__dormant__"


def assign(node: Node, name: str, kind: str | None, value: str) -> None:
    if not kind:
        node.properties[name] = value.encode() + b"\0"
    elif kind in "?!":
        node.properties.pop(name, None)
        if bool(number(value)) == (kind == "?"):
            node.properties[name] = b""
    else:
        node.set_cell(name, int(kind[1:]), number(value))
        if (name, kind) == ("reg", ":0"):
            node.name = f"{node.name.partition('@')[0]}@{number(value):x}"


def override(overlay: Node, parameter: str) -> None:
    key, equals, given = parameter.partition("=")
    data = overlay.at("/__overrides__").properties.get(key)
    if data is None:
        raise LookupError(f"no parameter {key}")

    while data:
        handle = int.from_bytes(data[:4])
        text, _, data = data[4:].partition(b"\0")
        value = given if equals else "true"
        if not handle:
            switch_fragments(overlay, text.decode(), value)
            continue

        target = TARGET.fullmatch(text.decode())
        if not target:
            raise ValueError(f"bad target of {key}: {text!r}")
        if target["literal"] == "":
            value, data = str(int.from_bytes(data[:4])), data[4:]
        elif target["literal"]:
            value = target["literal"]
        assign(overlay.phandles()[handle], target["name"], target["kind"], value)


def merge(target: Node, source: Node) -> None:
    for name, value in source.properties.items():
        if name == "bootargs" and name in target.properties:
            value = target.properties[name][:-1] + b" " + value
        target.properties[name] = value
    for child in source.children:
        merge(target.child(child.name) or target.add(child.name), child)


def steps(base: Node, overlay: Node, parameters: list[str]) -> Iterator[str]:
    """Change the base one fragment at a time, as loading at run time does, and name each."""
    link(overlay, base)
    for parameter in parameters:
        override(overlay, parameter)

    own = overlay.phandles()
    outward = []
    for fragment in overlay.children:
        if body := fragment.child("__overlay__"):
            handles = fragment.cells("target")
            if handles and handles[0] in own:
                merge(own[handles[0]], body)
            else:
                outward.append((fragment, body))

    for fragment, body in outward:
        if handles := fragment.cells("target"):
            merge(base.phandles()[handles[0]], body)
        else:
            merge(base.at(*fragment.strings("target-path")), body)
        yield fragment.name


def load(base: Node, overlay: Node, parameters: list[str]) -> Node:
    for _ in steps(base, overlay, parameters):
        pass
    return base
