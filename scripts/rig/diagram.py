# SPDX-License-Identifier: GPL-2.0-only
"""Draw the power-on and power-off in a trace as SVG: a column for each step, not to scale."""

import sys
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

MS = 1_000_000
# The panel is at rest for longer than this between its two sequences.
REST = 600 * MS
# Transfers closer than this are one burst, and changes closer than that one step.
BURST, STEP = 3 * MS, MS // 2
# A pin that changes more often than this is a wire of a bus.
MAX_CHANGES = 4
BUS = "bus"
LEFT, TOP, COLUMN, ROW = 70, 14, 38, 26


@dataclass
class Change:
    time: int
    name: str
    high: bool


def read(lines: Iterable[str]) -> list[Change]:
    """The changes of level in a trace. A burst of transfers is a pulse."""
    changes: list[Change] = []
    levels: dict[str, bool] = {}
    burst_end = Change(-REST, BUS, False)

    for line in lines:
        if not line[0].isdigit():
            continue
        stamp, kind, *words = line.split(maxsplit=4)
        time = int(stamp)
        if kind in ("rail", "pin", "backlight"):
            change = Change(time, words[0], words[1] != "0")
        elif kind in ("video-on", "video-off"):
            change = Change(time, "video", kind == "video-on")
        elif kind in ("dsi", "spi") or kind.startswith("8080"):
            if time - burst_end.time > BURST:
                burst_end = Change(time, BUS, False)
                changes += [Change(time, BUS, True), burst_end]
            burst_end.time = time + next((int(w) for w in words[:2] if w.isdigit()), 0)
            continue
        else:
            continue
        if change.high != levels.get(change.name, False):
            levels[change.name] = change.high
            changes.append(change)

    counts = Counter(change.name for change in changes)
    # What only rises is tied high, or a chip select at rest.
    shown = {name for name, count in counts.items() if 2 <= count <= MAX_CHANGES} | {BUS}
    return sorted((c for c in changes if c.name in shown), key=lambda change: change.time)


def steps(changes: list[Change]) -> list[list[Change]]:
    groups = [[changes[0]]]
    for before, change in pairwise(changes):
        if change.time - before.time > STEP:
            groups.append([])
        groups[-1].append(change)
    return groups


def order(changes: list[Change]) -> str:
    return " ".join(f"{c.name}={c.high:d}" for c in changes if c.name != BUS)


def wave(name: str, groups: list[list[Change]], high: bool, y: int) -> str:
    points = [(LEFT, y - 14 * high)]
    for column, group in enumerate(groups):
        for place, change in enumerate(group):
            if change.name == name:
                x = LEFT + COLUMN * column + 14 + 12 * place // len(group)
                points += [(x, points[-1][1]), (x, y - 14 * change.high)]
    points.append((LEFT + COLUMN * len(groups), points[-1][1]))
    return f'<polyline points="{" ".join(f"{x},{y}" for x, y in points)}"/>'


def sequence(title: str, changes: list[Change], names: list[str], top: int) -> list[str]:
    groups = steps(changes)
    bottom = top + ROW * (len(names) + 1)
    parts = [f'<text x="4" y="{top}" font-weight="bold">{title}</text>']

    for row, name in enumerate(names, 1):
        starts_high = next((not c.high for c in changes if c.name == name), False)
        parts.append(f'<text x="4" y="{top + ROW * row}">{name}</text>')
        parts.append(wave(name, groups, starts_high, top + ROW * row))

    parts.append(f'<text x="4" y="{bottom}">wait, ms</text>')
    for column, (before, after) in enumerate(pairwise(groups), 1):
        x, wait = LEFT + COLUMN * column, (after[0].time - before[-1].time) / MS
        parts.append(f'<text x="{x}" y="{bottom}" text-anchor="middle">{wait:.0f}</text>')
    return parts


def draw(trace: Path) -> str:
    with trace.open() as lines:
        changes = read(lines)
    rests = [n for n, (a, b) in enumerate(pairwise(changes), 1) if b.time - a.time > REST]
    on, off = changes[: rests[0]], changes[rests[-1] :]
    names = list(dict.fromkeys(change.name for change in on + off))
    half = ROW * (len(names) + 2) + TOP
    width = LEFT + COLUMN * max(len(steps(on)), len(steps(off))) + 4

    return "\n".join(
        [
            "<!-- SPDX-License-Identifier: GPL-2.0-only -->",
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{2 * half}"'
            f' viewBox="0 0 {width} {2 * half}" font-family="sans-serif" font-size="12">',
            f"<desc>{order(on + off)}</desc>",
            "<style>polyline { fill: none; stroke: #0b57d0; stroke-width: 1.5 }</style>",
            '<rect width="100%" height="100%" fill="white"/>',
            *sequence("Power-on", on, names, TOP),
            *sequence("Power-off", off, names, half + TOP),
            "</svg>",
        ]
    )


if __name__ == "__main__":
    print(draw(Path(sys.argv[1])))
