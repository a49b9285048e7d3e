# SPDX-License-Identifier: GPL-2.0-only
"""Writes a cover letter. Its figures and the origins of values are quoted from the manual."""

import re
import textwrap
from collections.abc import Iterator

from rig import TOP, RigError

from . import TEXTS
from .inventory import text_of
from .plan import Series

WIDTH = 72


def section(page: str, title: str) -> str:
    """The text of a section of the manual, up to the next heading of any level."""
    path = TOP / f"Documentation/{page}.rst"
    parts = re.split(r"(?<=\n\n)(\w.*)\n(?:=+|-+)\n", text_of(path) if path.exists() else "")
    sections = dict(zip(parts[1::2], parts[2::2], strict=True))
    if title not in sections:
        raise RigError(f'the cover letter needs "{title}" in {path.relative_to(TOP)}')
    return sections[title].strip("\n")


def plain(rst: str) -> str:
    """Drop the markup, and refill the prose. Tables keep their columns."""
    blocks = []
    for block in re.split(r"\n\n+|\n(?=- )", rst.strip("\n")):
        if block.lstrip().startswith("=="):
            blocks.append(re.sub(r"``(.*?)``(.*?)(  |$)", r"\1\2    \3", block, flags=re.M))
            continue
        block = re.sub(r":\w+:`|`", "", block)
        term = re.match(r"\w.*\n(?= )", block)
        head = term[0] if term else ""
        body = block.removeprefix(head)
        indent = " " * (len(body) - len(body.lstrip()))
        hanging = "  " if body.startswith("- ") else indent
        words = indent + " ".join(body.split())
        blocks.append(
            head + textwrap.fill(words, WIDTH, subsequent_indent=hanging, break_on_hyphens=False)
        )
    return re.sub(r"(?m) +$", "", "\n\n".join(blocks))


def quoting(text: str) -> str:
    """Fill in each {PAGE: SECTION} and {PAGE: SECTION: table}, less what tells of our files."""

    def quote(match: re.Match[str]) -> str:
        blocks = [b for b in section(match[1], match[2]).split("\n\n") if "``build/" not in b]
        return "\n\n".join(block for block in blocks if not match[3] or block.startswith("=="))

    return re.sub(r"\{([\w/-]+): (.*?)(: table)?\}", quote, text)


def origins(panel: str) -> str:
    """The part of a panel's page that tells of borrowed and inferred values."""
    where = TEXTS["origins"].get(panel, [f"panels/{panel}", "Where the values come from"])
    text = section(*where)
    return "".join(re.findall(r"(?m)^(?:Borrowed|Inferred)\n(?:  .*\n?|\n)+", text)) or text


def pages(series: Series) -> list[str]:
    """A panel's second bus shares values with its first, whose page goes with the binding."""
    names = []
    for name, binding in series.panels.items():
        first = binding.path.stem.partition(",")[2]
        if binding in series.patches and name.startswith(f"{first}-"):
            names.append(first)
        names.append(name)
    return list(dict.fromkeys(names))


def heading(title: str, line: str = "=") -> str:
    return f"{title}\n{line * len(title)}"


def paragraphs(series: Series, version: str) -> Iterator[str]:
    letter = TEXTS["letter"]
    yield series.subject
    yield plain(letter["opening"])
    yield "\n".join(f"  {name:20}{binding.title}" for name, binding in series.panels.items())

    for module in series.modules:
        if argument := module.text("argument"):
            yield heading(module.text("topic"))
            yield plain(quoting(argument))

    yield heading("How this was written and tested")
    yield plain(letter["disclosure"])

    yield heading("Borrowed and inferred values")
    for panel in pages(series):
        yield heading(panel, "~")
        yield plain(origins(panel))
        if where := TEXTS["also_inferred"].get(panel):
            yield from (plain(text) for text in section(*where).split("\n\n") if "inferred" in text)

    yield heading("Base")
    after = f', with the series "{series.after.subject}" on top' if series.after else ""
    yield plain(letter["base"].format(version=version, after=after))
    code = "".join(module.code for module in series.modules)
    for change in TEXTS["later"]:
        if re.search(change["concerns"], code):
            yield plain(f"- {change['text']}")


def write(series: Series, version: str) -> str:
    return "\n\n".join(paragraphs(series, version)) + "\n"
