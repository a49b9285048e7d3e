# SPDX-License-Identifier: GPL-2.0-only
"""The models notice a small change to a good trace, or the change is listed as harmless."""

import subprocess
from collections import Counter

import pytest
from rig import TOP, output_of, survivors
from rig.mutate import mutants

# The six panels, and the one whose registers only a second board reaches
BOARDS = [
    "dm-oled14r-678",
    "dm-oled14r-678-spi",
    "mi0350agt",
    "mi0350agt-spi",
    "mi0900a1t-1",
    "wd-f2440vb",
    "ct024tn02",
]
HARMLESS = survivors.read_patterns(TOP / "tests/mutants/traces.txt")


@pytest.fixture(scope="module")
def traces(tmp_path_factory):
    """Without a console, each panel goes on and off just once."""
    out = tmp_path_factory.mktemp("traces")
    options = [f"--board={TOP}/tests/boards/{board}.dtso" for board in BOARDS]
    options += ["--out", out, "--unplugged", "--append=drm_kms_helper.fbdev_emulation=0"]
    script = "; ".join(f"plug {board}; show-pattern {board}; unplug {board}" for board in BOARDS)
    output_of(TOP / "scripts/vm", *options, "--", "sh", "-ec", script)
    return out


def is_clean(trace, *options):
    command = [TOP / "build/panelcheck", *options, "-"]
    result = subprocess.run(command, input=trace, capture_output=True, text=True, check=False)
    assert result.returncode in (0, 1), result.stderr
    return result.returncode == 0


def fate(trace, picture, png):
    """The verdict comes first, because drawing takes far longer."""
    if not is_clean(trace):
        return "by a rule"
    assert is_clean(trace, "--png", png)
    return "survived" if png.read_bytes() == picture else "by the picture"


@pytest.mark.parametrize("board", BOARDS)
def test_each_mutant_is_caught_or_listed_as_harmless(traces, tmp_path, figures, board):
    good, picture = (traces / f"{board}.trace").read_text(), (traces / f"{board}.png").read_bytes()
    png = tmp_path / "glass.png"
    assert fate(good, picture, png) == "survived"

    fates = {f"{board}: {name}": fate(trace, picture, png) for name, trace in mutants(good)}
    counts = Counter(fates.values())
    figures.append(
        f"{len(fates)} mutants: {counts['by a rule']} caught by a rule, "
        f"{counts['by the picture']} by the picture, {counts['survived']} survived"
    )

    assert {"shorten", "swap", "flip"} <= {name.split()[1] for name in fates}
    listed = [pattern for pattern in HARMLESS if pattern.startswith(f"{board}: ")]
    faults = survivors.compare({name: how != "survived" for name, how in fates.items()}, listed)
    assert not faults, "\n".join(faults)


def test_each_listed_mutant_belongs_to_a_board():
    assert {pattern.partition(": ")[0] for pattern in HARMLESS} <= set(BOARDS)


@pytest.mark.parametrize(
    ("patterns", "faults"),
    [
        (["drop 2*"], []),
        ([], ["survived: drop 28"]),
        (["drop 28", "drop 29"], ["listed, but there is no such mutant: drop 29"]),
        (["drop *"], ["listed, but caught: drop 11"]),
    ],
    ids=["right", "short", "stale", "wide"],
)
def test_the_list_must_be_exact(patterns, faults):
    assert survivors.compare({"drop 11": True, "drop 28": False}, patterns) == faults
