# SPDX-License-Identifier: GPL-2.0-only
"""schema PROCESSED-SCHEMA: print what dt-validate finds in the overlays, once merged."""

import re
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

from . import boards, uses
from .tree import Node, parse, serialise

# vc4 finds a DSI panel through the host's port, which the kernel's binding forgets.
EXCUSED = re.compile(r"dsi@\w+ \(brcm,\S+\): Unevaluated .* \('port' was unexpected\)")
PROVIDER = re.compile(r"#(?!address|size).*-cells")


def findings(schema: str, trees: dict[str, Node]) -> dict[str, set[str]]:
    """Validate in one run, since loading the schema takes longer than a tree does."""
    found = defaultdict(set)
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, f"{name}.dtb") for name in trees]
        for file, tree in zip(files, trees.values(), strict=True):
            file.write_bytes(serialise(tree))
        command = ["dt-validate", "-m", "-s", schema, *map(str, files)]
        run = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=True)

    for line in run.stdout.decode().splitlines():
        if match := re.fullmatch(r".*?([^/]+)\.dtb: ?(.*)", line):
            found[match[1]].add(match[2])
        elif not line.startswith("\t"):
            found["dt-validate"].add(line)
    return found


def changes_only(tree: Node, base: bytes) -> Node:
    """Move what is as in the base under a name that dt-validate skips, which saves seconds."""
    before = {node.path: node.flatten() for node in parse(base).walk()}
    same = {node for node in tree.walk() if node.flatten() == before.get(node.path)}
    # The providers of clocks and the like say how to read a reference to them.
    same -= {node for node in same if any(PROVIDER.fullmatch(name) for _, name in node.flatten())}
    moves = [node for node in tree.walk() if node in same and node.parent not in same]
    hidden = tree.add("__unchanged__")
    for index, node in enumerate(moves):
        if node.parent:
            node.parent.children.remove(node)
            node.name, node.parent = f"node-{index}", hidden
            hidden.children.append(node)
    return tree


def with_every_option(overlay: str) -> Node:
    """The schema does not mind two users of a pin, so one tree can hold nearly every use."""
    given = [use.parameter for use in uses.uses(overlay) if use.parameter != "no-backlight"]
    return boards.dtoverlay(",".join([overlay, *given]))


def broken() -> dict[str, Node]:
    """Mistakes that have to be found, each under the name of its property."""
    overlay = f"{boards.MAINLINE_BOARD}-wd-f2440vb"
    trees = {name: boards.mainline(overlay) for name in ("rotate", "vci-supply")}
    trees["rotate"].at("/spi/panel@0").set_cell("rotate", 0, 90)
    del trees["vci-supply"].at("/spi/panel@0").properties["vci-supply"]
    return trees


def main(schema: str) -> int:
    pi_os = {name: boards.dtoverlay(name) for name in boards.RASPBERRY_PI_OS}
    pi_os |= {f"{name},all": with_every_option(name) for name in boards.RASPBERRY_PI_OS}
    mistakes = broken()

    trees = {"base": parse(boards.mainline_dtb())}
    trees |= {name: boards.mainline(name) for name in boards.MAINLINE}
    trees |= {name: changes_only(t, boards.raspberry_pi_os_dtb()) for name, t in pi_os.items()}
    trees |= {name: changes_only(t, boards.mainline_dtb()) for name, t in mistakes.items()}
    found = findings(schema, trees)

    # What the board has without an overlay is not ours to fix.
    report = sorted(found["dt-validate"])
    for name in *boards.MAINLINE, *pi_os:
        new = sorted(found[name] - found["base"])
        report += [f"{name}: {line}" for line in new if not EXCUSED.fullmatch(line)]
    for name in mistakes:
        if not any(f"'{name}'" in line for line in found[name]):
            report.append(f"dt-validate missed a deliberate mistake in {name}")

    for line in report:
        print(line)
    return bool(report)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
