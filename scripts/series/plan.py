# SPDX-License-Identifier: GPL-2.0-only
"""Decides which patches a series has, and in which order."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from rig import RigError

from . import TEXTS, inventory
from .inventory import PANEL, TINY, TOUCH, Module


@dataclass(frozen=True)
class Prefix:
    name: str
    vendor: str


@dataclass(frozen=True)
class Binding:
    path: Path

    @property
    def title(self) -> str:
        return str(re.findall(r"^title: (.*)", inventory.text_of(self.path), re.M)[0])


Patch = Prefix | Binding | Module


@dataclass
class Series:
    name: str
    subject: str
    # The name of each panel, and its binding
    panels: dict[str, Binding]
    patches: list[Patch]
    # The series that must be applied first
    after: "Series | None" = None

    @property
    def modules(self) -> list[Module]:
        return [patch for patch in self.patches if isinstance(patch, Module)]


def panels_of(modules: list[Module]) -> dict[str, list[tuple[Module, str]]]:
    """The drivers and compatible of each panel, by its name in commands."""
    panels: dict[str, list[tuple[Module, str]]] = {}
    for module in sorted(modules, key=lambda module: module.folder):
        for compatible in module.compatibles:
            name = compatible.partition(",")[2]
            # On a bus where it is a DRM device of its own, it counts as another panel.
            if name in panels and panels[name][0][0].folder != module.folder:
                name += "-" + module.name.rpartition("-")[2]
            panels.setdefault(name, []).append((module, compatible))
    return panels


def patches_for(driver: Module, compatible: str) -> Iterator[Patch]:
    """Shared helpers, then the binding, then the controller's own modules."""
    own = [need for need in driver.closure() if need.text("entry") == driver.text("entry")]
    yield from (need for need in driver.closure() if need not in own)
    vendor = compatible.partition(",")[0]
    if name := inventory.vendor_prefixes().get(vendor):
        yield Prefix(vendor, name)
    yield from map(Binding, inventory.binding_closure(inventory.binding_of(compatible)))
    yield from driver.closure()


def series_of(
    name: str, subject: str, panels: dict[str, list[tuple[Module, str]]], after: Series | None
) -> Series:
    patches = dict.fromkeys(
        patch for drivers in panels.values() for pair in drivers for patch in patches_for(*pair)
    )
    new = [patch for patch in patches if not after or patch not in after.patches]
    new.sort(key=lambda patch: (0, patch.name) if isinstance(patch, Prefix) else (1, ""))
    bindings = {name: Binding(inventory.binding_of(pairs[0][1])) for name, pairs in panels.items()}
    return Series(name, subject, bindings, new, after)


def everything(modules: list[Module]) -> list[Series]:
    def series(name: str, folder: str, after: Series | None = None) -> Series:
        panels = {k: v for k, v in panels_of(modules).items() if v[0][0].folder == folder}
        return series_of(name, TEXTS["series"][name], panels, after)

    first = series("1-panel", PANEL)
    return [first, series("2-tiny", TINY, first), series("3-touch", TOUCH)]


def one_panel(modules: list[Module], name: str) -> Series:
    panels = panels_of(modules)
    if name not in panels:
        raise RigError(f"unknown panel '{name}': use one of {', '.join(sorted(panels))}")
    driver, compatible = panels[name][0]
    area = driver.text("subject").partition(":")[0]
    title = Binding(inventory.binding_of(compatible)).title
    return series_of(name, f"{area}: Add the {title}", {name: panels[name]}, None)
