# SPDX-License-Identifier: GPL-2.0-only
"""Makes the changes of each patch in a copy of the few kernel files that are touched."""

import re
import textwrap
from dataclasses import dataclass
from pathlib import Path

from rig import TOP, RigError

from . import TEXTS, inventory
from .inventory import PANEL, TINY, TOUCH, Module, text_of
from .plan import Binding, Patch, Prefix, Series

BINDINGS = "Documentation/devicetree/bindings"
PREFIXES = f"{BINDINGS}/vendor-prefixes.yaml"
SHARED_FILES = [
    "MAINTAINERS",
    PREFIXES,
    *(f"{folder}/{name}" for folder in (PANEL, TINY, TOUCH) for name in ("Kconfig", "Makefile")),
]

# One item of each kind of list, with the key that it is sorted by
KCONFIG_ITEM = r"^config (\w+)\n(?:[\t ].*\n|\n)*"
MAKEFILE_ITEM = r"^obj-\$\(CONFIG_(\w+)\).*\n"
PREFIX_ITEM = r'^  "\^([\w-]+),\.\*":\n(?:    .*\n)+'
MAINTAINERS_ITEM = r"(?<=\n\n)(.+)\n(?:[A-Z]:\t.*\n)+\n"

MAKEFILE_COLUMN = 40


@dataclass
class Person:
    name: str
    email: str

    def __str__(self) -> str:
        name = f'"{self.name}"' if re.search(r"[,:;@()\[\]#]", self.name) else self.name
        return f"{name} <{self.email}>"

    def in_yaml(self) -> str:
        text = str(self)
        return text if text[0].isalnum() else "'" + text.replace("'", "''") + "'"


def inserted(text: str, pattern: str, item: str) -> str:
    """Add an item to a list that is only roughly sorted.

    Of the places between a smaller and a larger key, it takes the one that
    agrees with most of the list.
    """
    key = re.findall(pattern, f"\n\n{item}", re.M)[0].upper()
    items = list(re.finditer(pattern, text, re.M))
    smaller = [match[1].upper() < key for match in items]
    bounded = [True, *smaller, False]
    places = [i for i in range(len(items) + 1) if bounded[i] and not bounded[i + 1]]
    place = min(places, key=lambda i: smaller[:i].count(False) + smaller[i:].count(True))
    offset = items[place].start() if place < len(items) else items[-1].end()
    return text[:offset] + item + text[offset:]


class Tree:
    def __init__(self, root: Path, maintainer: Person) -> None:
        self.root = root
        self.maintainer = maintainer

    def insert(self, name: str, pattern: str, item: str) -> None:
        path = self.root / name
        path.write_text(inserted(text_of(path), pattern, item), "utf-8")

    def create(self, files: dict[str, str], entry: str) -> None:
        for name, text in files.items():
            path = self.root / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, "utf-8")
        self.maintain(list(files), entry)

    def maintain(self, names: list[str], entry: str) -> None:
        path = self.root / "MAINTAINERS"
        text = text_of(path)
        if old := re.search(rf"^{re.escape(entry)}\n(?:.+\n)+\n", text, re.M):
            names = names + re.findall(r"^F:\t(.*)", old[0], re.M)
            path.write_text(text.replace(old[0], ""), "utf-8")

        mailing_list = TEXTS["lists"]["drm" if entry.startswith("DRM ") else "input"]
        lines = [entry, f"M:\t{self.maintainer}", f"L:\t{mailing_list}", "S:\tMaintained"]
        lines += [f"F:\t{name}" for name in sorted(names)]
        self.insert("MAINTAINERS", MAINTAINERS_ITEM, "\n".join(lines) + "\n\n")

    def add_prefix(self, prefix: Prefix, series: Series) -> str:
        item = f'  "^{prefix.name},.*":\n    description: {prefix.vendor}\n'
        self.insert(PREFIXES, PREFIX_ITEM, item)
        binding = next(b for b in series.panels.values() if f"{prefix.name}," in text_of(b.path))
        body = f"Add a prefix for the vendor of the {binding.title}."
        return f"dt-bindings: vendor-prefixes: Add {prefix.vendor}\n\n{textwrap.fill(body, 72)}"

    def add_binding(self, binding: Binding, series: Series) -> str:
        maintainers = f"maintainers:\n  - {self.maintainer.in_yaml()}\n"
        text, count = re.subn(
            r"(?m)^maintainers:\n(  - .*\n)+", lambda _: maintainers, text_of(binding.path)
        )
        description = re.search(r"(?m)^description:.*\n((?:  .*\n|\n)+)", text)
        if not count or not description:
            raise RigError(f"{binding.path.name} needs maintainers and a description")

        name = binding.path.relative_to(inventory.BINDINGS)
        entries = [
            module.text("entry")
            for module in series.modules
            if binding.path in map(inventory.binding_of, module.compatibles)
        ]
        self.create({f"{BINDINGS}/{name}": text}, entries[0] if entries else TEXTS["shared_entry"])

        title = f"the {binding.title}" if entries else binding.title[0].lower() + binding.title[1:]
        about = re.sub("^For ", "They are for ", re.sub("^A ", "It is a ", description[1].strip()))
        paragraphs = f"Document {title}. {about}".split("\n\n")
        body = "\n\n".join(textwrap.fill(" ".join(text.split()), 72) for text in paragraphs)
        area = ": ".join(name.parts[:-1])
        # A title starts with the vendor and the model.
        subject = " ".join(binding.title.split()[:2]) if entries else binding.path.stem
        return f"dt-bindings: {area}: Add {subject}\n\n{body}"

    def add_module(self, module: Module) -> str:
        files = {
            f"{module.folder}/{path.name}": inventory.upstream_text(module, path)
            for path in module.sources
        }
        files |= {str(path.relative_to(TOP)): text_of(path) for path in module.documents}
        self.create(files, module.text("entry"))

        kconfig = module.kconfig
        if module.folder == TINY:
            # In drm/panel/, the menu sees to both of these.
            kconfig = re.sub(r"(\ttristate.*\n)", r"\1\tdepends on DRM\n", kconfig)
            kconfig = kconfig.replace(
                "\tselect DRM_PANEL_", "\tselect DRM_PANEL\n\tselect DRM_PANEL_", 1
            )
        self.insert(f"{module.folder}/Kconfig", KCONFIG_ITEM, kconfig + "\n")

        head = f"obj-$(CONFIG_{module.symbol})"
        tabs = 0 if module.folder == PANEL else (MAKEFILE_COLUMN - len(head) + 7) // 8
        gap = "\t" * tabs or " "
        self.insert(f"{module.folder}/Makefile", MAKEFILE_ITEM, f"{head}{gap}+= {module.rule}")

        untested = f"\n\n{TEXTS['untested']}" if module.compatibles else ""
        return f"{module.text('subject')}\n\n{module.text('body')}{untested}"

    def apply(self, patch: Patch, series: Series) -> str:
        """Make a patch's changes, and return its commit message."""
        if isinstance(patch, Prefix):
            return self.add_prefix(patch, series)
        if isinstance(patch, Binding):
            return self.add_binding(patch, series)
        return self.add_module(patch)
