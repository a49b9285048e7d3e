# SPDX-License-Identifier: GPL-2.0-only
"""Hold the mutants that nothing caught against a list of harmless ones."""

import re
from pathlib import Path


def read_patterns(path: Path) -> list[str]:
    """A reason starts in the first column. Its mutants follow, indented; * stands for any text."""
    lines = path.read_text().splitlines()
    return [line.strip() for line in lines if line.startswith("\t")]


def compare(caught: dict[str, bool], patterns: list[str]) -> list[str]:
    """Return each survivor that is not listed, and each entry that is stale or too wide."""
    faults = []
    listed = set()
    for pattern in patterns:
        regex = re.compile(".*".join(map(re.escape, pattern.split("*"))))
        names = [name for name in caught if regex.fullmatch(name)]
        listed.update(names)
        if not names:
            faults.append(f"listed, but there is no such mutant: {pattern}")
        faults += [f"listed, but caught: {name}" for name in names if caught[name]]

    survivors = [name for name in caught if not caught[name] and name not in listed]
    return faults + [f"survived: {name}" for name in survivors]
