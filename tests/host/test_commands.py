# SPDX-License-Identifier: GPL-2.0-only
"""The commands of the README, from end to end."""

import re

import pytest
from common import BARS, BARS_16_BIT, BARS_18_BIT, PANELS, bars, run
from rig import TOP

DEMO = TOP / "build/demo"
PANELS_18_BIT = ["wd-f2440vb", "ct024tn02"]


@pytest.fixture(scope="module")
def demo(kernel):
    return run("make", "demo", f"KERNEL={kernel}")


@pytest.mark.parametrize("panel", PANELS)
def test_demo_shows_the_pattern_of_modetest_with_a_clean_verdict(demo, panel):
    assert demo.returncode == 0, demo.stderr
    assert f"{panel}: clean: 0 broken rules" in demo.stdout
    expected = BARS_18_BIT if panel in PANELS_18_BIT else BARS
    assert bars(DEMO / f"{panel}.png") == (BARS_16_BIT if panel.endswith("-spi") else expected)
    assert (DEMO / f"{panel}.vcd").read_text().startswith("$timescale")


@pytest.mark.parametrize("panel", PANELS)
def test_power_off_takes_a_lit_panel_down(demo, panel):
    finished = re.search(r"([\d.]+)\] bench-init: exit", (DEMO / "kernel.log").read_text())
    trace = (DEMO / f"{panel}.trace").read_text()
    last = {name: (int(t), v) for t, name, v in re.findall(r"(?m)^(\d+) rail (\w+) (\d+)", trace)}

    # The kernel's log and the trace start their clocks a little apart.
    assert last
    for time, voltage in last.values():
        assert voltage == "0"
        assert time / 1e9 > float(finished[1]) - 0.5
