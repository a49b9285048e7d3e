# SPDX-License-Identifier: GPL-2.0-only
"""A flattened device tree as objects that can be changed."""

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field

MAGIC = 0xD00DFEED
BEGIN_NODE, END_NODE, PROPERTY, END = 1, 2, 3, 9


@dataclass(eq=False)
class Node:
    name: str
    parent: "Node | None" = field(default=None, repr=False)
    properties: dict[str, bytes] = field(default_factory=dict, repr=False)
    children: list["Node"] = field(default_factory=list, repr=False)

    @property
    def path(self) -> str:
        return f"{self.parent.path.rstrip('/')}/{self.name}" if self.parent else "/"

    @property
    def enabled(self) -> bool:
        okay = self.strings("status") in ([], ["okay"])
        return okay and (not self.parent or self.parent.enabled)

    def cells(self, name: str) -> list[int]:
        return [cell for (cell,) in struct.iter_unpack(">I", self.properties.get(name, b""))]

    def strings(self, name: str) -> list[str]:
        return self.properties.get(name, b"").decode().split("\0")[:-1]

    def set_cell(self, name: str, offset: int, value: int) -> None:
        old = self.properties.get(name, b"").ljust(offset, b"\0")
        self.properties[name] = old[:offset] + struct.pack(">I", value) + old[offset + 4 :]

    def child(self, name: str) -> "Node | None":
        return next((child for child in self.children if child.name == name), None)

    def add(self, name: str) -> "Node":
        self.children.append(Node(name, self))
        return self.children[-1]

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def at(self, path: str) -> "Node":
        """Follow a path from the root, or an alias."""
        if not path.startswith("/"):
            (path,) = self.at("/aliases").strings(path)
        node = self
        for name in filter(None, path.split("/")):
            child = node.child(name)
            if not child:
                raise LookupError(f"no node {path}")
            node = child
        return node

    def labelled(self, label: str) -> "Node":
        paths = self.at("/__symbols__").strings(label)
        if not paths:
            raise LookupError(f"no label {label}")
        return self.at(paths[0])

    def phandles(self) -> dict[int, "Node"]:
        return {handle: node for node in self.walk() for handle in node.cells("phandle")}

    def flatten(self) -> dict[tuple[str, str], bytes]:
        """Every property by its node's path and its name, for comparing trees."""
        paths = [(node.path, node) for node in self.walk()]
        return {(path, k): v for path, node in paths for k, v in node.properties.items()}


def padded(data: bytes) -> bytes:
    return data + bytes(-len(data) % 4)


def parse(blob: bytes) -> Node:
    magic, _, at, strings = struct.unpack_from(">4I", blob)
    if magic != MAGIC:
        raise ValueError("not a device tree")

    def text(start: int) -> bytes:
        return blob[start : blob.index(0, start)]

    stack = [Node("")]
    while (token := struct.unpack_from(">I", blob, at)[0]) != END:
        at += 4
        if token == BEGIN_NODE:
            stack.append(stack[-1].add(text(at).decode()))
            at += len(padded(text(at) + b"\0"))
        elif token == END_NODE:
            stack.pop()
        elif token == PROPERTY:
            size, name = struct.unpack_from(">2I", blob, at)
            value = blob[at + 8 : at + 8 + size]
            stack[-1].properties[text(strings + name).decode()] = value
            at += 8 + len(padded(value))

    (root,) = stack[0].children
    root.parent = None
    return root


def serialise(root: Node) -> bytes:
    body, strings = bytearray(), bytearray()

    def write(node: Node) -> None:
        body.extend(struct.pack(">I", BEGIN_NODE) + padded(node.name.encode() + b"\0"))
        for name, value in node.properties.items():
            body.extend(struct.pack(">3I", PROPERTY, len(value), len(strings)) + padded(value))
            strings.extend(name.encode() + b"\0")
        for child in node.children:
            write(child)
        body.extend(struct.pack(">I", END_NODE))

    write(root)
    body.extend(struct.pack(">I", END))

    # The header has 40 bytes, and the empty list of reserved memory 16.
    end = 56 + len(body)
    header = (MAGIC, end + len(strings), 56, end, 40, 17, 16, 0, len(strings), len(body))
    return struct.pack(">10I", *header) + bytes(16) + body + strings
