# SPDX-License-Identifier: GPL-2.0-only
"""Finds the modules, the files of each, and what each needs."""

import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from rig import TOP, RigError

from . import TEXTS

DRIVERS = TOP / "drivers"
BINDINGS = TOP / "dt-bindings"
ABI = TOP / "Documentation/ABI"

PANEL = "drivers/gpu/drm/panel"
TINY = "drivers/gpu/drm/tiny"
TOUCH = "drivers/input/touchscreen"

LOCAL_INCLUDE = re.compile(r'^#include "(.*)"\n', re.M)
# A direct "make M=" leaves these among the sources.
BUILD_PRODUCT = re.compile(r"\..*|.*\.(o|ko|mod|mod\.c|order|symvers)")


@dataclass(eq=False)
class Module:
    symbol: str
    name: str
    kconfig: str
    # Its rule in the Makefile, after the "+="
    rule: str
    sources: list[Path]
    documents: list[Path] = field(default_factory=list)
    needs: list["Module"] = field(default_factory=list)
    folder: str = PANEL

    @property
    def code(self) -> str:
        return "".join(text_of(path) for path in self.sources)

    @property
    def compatibles(self) -> list[str]:
        return re.findall(r'\.compatible = "(.*?)"', self.code)

    def text(self, key: str) -> str:
        return str(TEXTS["module"][self.symbol].get(key, "")).strip()

    def closure(self) -> Iterator["Module"]:
        """All that it needs, and then itself; each comes after its own needs."""
        for need in self.needs:
            yield from need.closure()
        yield self


def text_of(path: Path) -> str:
    return path.read_text("utf-8")


def refuse(paths: Iterable[Path], reason: str) -> None:
    if names := sorted(str(path.relative_to(TOP)) for path in paths):
        raise RigError(f"{', '.join(names)}: {reason}")


def binding_of(compatible: str) -> Path:
    listed = re.compile(rf"^ +(- )?(const: )?{re.escape(compatible)}$", re.M)
    for path in sorted(BINDINGS.rglob("*.yaml")):
        if listed.search(text_of(path)):
            return path
    raise RigError(f"no binding in dt-bindings/ has the compatible {compatible}")


def binding_closure(binding: Path) -> Iterator[Path]:
    """Those of our bindings that it refers to, and then itself."""
    for ref in re.findall(r"\$ref: (\S+?\.yaml)", text_of(binding)):
        path = (binding.parent / ref.replace("/schemas/", f"{BINDINGS}/")).resolve()
        if path.exists() and path != binding:
            yield from binding_closure(path)
    yield binding


def vendor_prefixes() -> dict[str, str]:
    return dict(re.findall(r"^([^#\s]+) (.*)", text_of(BINDINGS / "vendor-prefixes.txt"), re.M))


def declared() -> Iterator[Module]:
    makefile = text_of(DRIVERS / "Makefile")
    names = dict(re.findall(r"^obj-\$\(CONFIG_(\w+)\) \+= (\S+)\.o$", makefile, re.M))
    entries = list(re.finditer(r"^config (\w+)\n(?:\t.*\n|\n)*", text_of(TOP / "Kconfig"), re.M))

    if odd := names.keys() ^ {entry[1] for entry in entries}:
        raise RigError(f"{min(odd)} must be in both Kconfig and drivers/Makefile")
    for entry in entries:
        symbol, name = entry[1], names[entry[1]]
        if not {"entry", "subject", "body"} <= TEXTS["module"].get(symbol, {}).keys():
            raise RigError(
                f"{symbol} needs an entry, subject and body in scripts/series/texts.toml"
            )
        parts = re.search(rf"^{name}-y := ((?:.*\\\n)*.*\n)", makefile, re.M)
        objects = re.findall(r"(\S+)\.o", parts[1]) if parts else [name]
        rule = f"{name}.o\n{parts[0] if parts else ''}"
        sources = [DRIVERS / f"{stem}.c" for stem in objects]
        yield Module(symbol, name, entry[0].rstrip() + "\n", rule, sources)


def share_out_files(modules: list[Module]) -> None:
    """A header goes with the module that it is named after, a document with one that cites it."""
    included = {name for path in DRIVERS.glob("*.[ch]") for name in includes(path)}
    for name in sorted(included):
        owners = [m for m in modules if f"{Path(name).stem}-".startswith(f"{m.name}-")]
        if owners:
            max(owners, key=lambda module: len(module.name)).sources.append(DRIVERS / name)

    files = {
        path
        for path in DRIVERS.rglob("*")
        if path.is_file()
        and path.relative_to(DRIVERS).parts[0] not in ("compat", "Makefile")
        and not BUILD_PRODUCT.fullmatch(path.name)
    }
    refuse(files - {path for m in modules for path in m.sources}, "not part of any module")

    for path in sorted(path for path in ABI.rglob("*") if path.is_file()):
        owners = [m for m in modules if path.name.endswith(m.name)]
        owners += [m for m in modules if str(path.relative_to(TOP)) in m.code]
        refuse([] if owners else [path], "not named after a module, nor cited by one")
        owners[0].documents.append(path)


def includes(path: Path) -> list[str]:
    return LOCAL_INCLUDE.findall(text_of(path))


def link(modules: list[Module]) -> None:
    for module in modules:
        lines = re.findall(r"^\t(?:select|depends on) (.*)", module.kconfig, re.M)
        words = re.findall(r"\w+", " ".join(lines))
        module.needs = [other for other in modules if other.symbol in words]

    for module in modules:
        reach = {path.name for need in module.closure() for path in need.sources}
        for path in module.sources:
            if beyond := set(includes(path)) - reach:
                refuse([path], f"includes {min(beyond)}, of no module that {module.symbol} selects")


def place(modules: list[Module]) -> None:
    """DRM devices stay out of drm/panel/, and take along the helpers that only they use."""
    for module in modules:
        if module.symbol.startswith("TOUCHSCREEN_"):
            module.folder = TOUCH
        elif any(need.symbol == "DRM_PANEL_MEMORY" for need in module.closure()):
            module.folder = TINY

    drivers = [module for module in modules if module.compatibles]
    for module in modules:
        folders = {driver.folder for driver in drivers if module in driver.closure()}
        if not folders:
            raise RigError(f"no driver selects {module.symbol}")
        module.folder = next(folder for folder in (PANEL, TINY, TOUCH) if folder in folders)


def read() -> list[Module]:
    modules = list(declared())
    share_out_files(modules)
    link(modules)
    place(modules)

    compatibles = {compatible for module in modules for compatible in module.compatibles}
    used = {path for compatible in compatibles for path in binding_closure(binding_of(compatible))}
    refuse(set(BINDINGS.rglob("*.yaml")) - used, "not the binding of any driver")
    return modules


def upstream_text(module: Module, path: Path) -> str:
    """A source file, with the way to each header that is now in another folder."""
    folders = {file.name: need.folder for need in module.closure() for file in need.sources}

    def block(match: re.Match[str]) -> str:
        names = LOCAL_INCLUDE.findall(match[0])
        ways = [os.path.relpath(f"{folders[name]}/{name}", module.folder) for name in names]
        ways.sort(key=lambda way: "/" not in way)
        return "".join(f'#include "{way}"\n' for way in ways)

    return re.sub(f"(?:{LOCAL_INCLUDE.pattern})+", block, text_of(path), flags=re.M)
