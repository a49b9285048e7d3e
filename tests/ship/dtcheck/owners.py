# SPDX-License-Identifier: GPL-2.0-only
"""Who uses each pin of a Raspberry Pi's header, and each chip select and bus address."""

import re
from collections import defaultdict
from collections.abc import Iterator

from .tree import Node, parse

HEADER_PINS = 28
GPIO_PROPERTY = re.compile(r"(.+-)?gpios?")
BUS = re.compile(r"(spi|i2c|dsi)\b(?!-mux).*")

Claim = tuple[Node, str]


def pin_states(node: Node) -> list[int]:
    if node.strings("compatible") == ["i2c-mux-pinctrl"]:
        # A channel takes its pins only when a device on it is addressed.
        return [channel.cells("reg")[0] for channel in node.children if channel.children]
    return [i for i, name in enumerate(node.strings("pinctrl-names")) if name == "default"]


def pins_of(node: Node, gpio: Node, nodes: dict[int, Node]) -> Iterator[tuple[int, str]]:
    for state in pin_states(node):
        for handle in node.cells(f"pinctrl-{state}"):
            for group in nodes[handle].walk():
                yield from ((pin, "pinctrl") for pin in group.cells("brcm,pins"))
                yield from ((int(pin[4:]), "pinctrl") for pin in group.strings("pins"))

    for name in filter(GPIO_PROPERTY.fullmatch, node.properties):
        cells = node.cells(name)
        for index, start in enumerate(range(0, len(cells), 3)):
            if nodes[cells[start]] is gpio:
                yield cells[start + 1], f"{name}[{index}]"

    if node.cells("interrupt-parent") == gpio.cells("phandle"):
        yield from ((pin, "interrupts") for pin in node.cells("interrupts")[::2])


def devices(root: Node) -> list[Node]:
    return [node for node in root.walk() if "compatible" in node.properties and node.enabled]


def pins(root: Node) -> dict[int, list[Claim]]:
    gpio, nodes = root.labelled("gpio"), root.phandles()
    claims = defaultdict(list)
    for node in devices(root):
        own = list(pins_of(node, gpio, nodes))
        # A device may configure the pin that it also uses as a GPIO or an interrupt.
        used = {pin for pin, use in own if use != "pinctrl"}
        for pin, use in own:
            if pin < HEADER_PINS and not (use == "pinctrl" and pin in used):
                claims[pin].append((node, use))
    return claims


def added_pins(root: Node, base: bytes) -> dict[int, tuple[str, str]]:
    """The pins of the devices that an overlay added or enabled, each with its use."""
    before = {node.path for node in devices(parse(base))}
    claims = pins(root).items()
    return {pin: (node.name, use) for pin, ((node, use),) in claims if node.path not in before}


def clashes(root: Node) -> list[str]:
    owners = defaultdict(list)
    for pin, claims in pins(root).items():
        owners[f"GPIO{pin}"] = [f"{node.path} {use}" for node, use in claims]
    for node in devices(root):
        if node.parent and BUS.fullmatch(node.parent.name):
            for address in node.cells("reg"):
                owners[f"address {address:#x} of {node.parent.path}"].append(node.path)
    return [f"{what}: {' and '.join(who)}" for what, who in owners.items() if len(who) > 1]
