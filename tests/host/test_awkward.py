# SPDX-License-Identifier: GPL-2.0-only
"""Each panel on a board that is harder than its own."""

import re

import pytest
from common import BARS, BOARDS, PANELS, bars, run
from rig import TOP, board, guest_for

# Every board has the reset pin on its first line.
HIGH_RESET = "&panel { reset-gpios = <&pins 0 GPIO_ACTIVE_HIGH>; };"
AWKWARD = """
&pins { bench,delay-us = <300>; bench,inverted-lines = "XRES", "RESET", "NRES"; };
&{/} { SOCKET { bench,late-parts = <&pins>; }; };
"""


def boards_with(folder, text):
    for panel in PANELS:
        path = folder / f"{panel}.dtso"
        path.write_text(f'#include "{BOARDS}/{panel}.dtso"\n{text}\n')
        yield f"--board={path}"


def shows_the_bars(png):
    """At any depth; the demo's test has the exact colours."""
    return [tuple(level & 0xF8 for level in bar) for bar in bars(png)] == BARS


def last_levels(trace):
    return dict(re.findall(r"(?m)^\d+ (?:rail|backlight) (\w+) (\d+)$", trace.read_text()))


@pytest.fixture(scope="module")
def awkward(kernel, tmp_path_factory):
    out = tmp_path_factory.mktemp("awkward")
    boards = boards_with(out, AWKWARD + HIGH_RESET)
    options = ("--kernel", kernel, "--out", out, "--append=bench_end=reboot", *boards)
    return run("scripts/vm", *options, "--", "show-pattern", *PANELS), out


@pytest.mark.parametrize("panel", PANELS)
def test_a_slow_late_expander_with_an_inverter_lights_the_panel(awkward, panel):
    result, out = awkward
    assert f"{panel}: clean" in result.stdout
    assert shows_the_bars(out / f"{panel}.png")
    assert result.returncode == 0, result.stderr


@pytest.mark.parametrize("panel", PANELS)
def test_a_reboot_takes_a_lit_panel_down(awkward, panel):
    _, out = awkward
    assert "reboot: Restarting system" in (out / "kernel.log").read_text()
    assert set(last_levels(out / f"{panel}.trace").values()) == {"0"}


@pytest.fixture(scope="module")
def wrong_flag(kernel, tmp_path_factory):
    out = tmp_path_factory.mktemp("wrong-flag")
    boards = boards_with(out, HIGH_RESET)
    return run("scripts/vm", "--kernel", kernel, "--out", out, *boards, "--", "sleep", "1")


@pytest.mark.parametrize("panel", PANELS)
def test_the_wrong_reset_flag_fails_the_bench(wrong_flag, panel):
    assert f"{panel}: FAILED" in wrong_flag.stdout
    assert "kernel complained" not in wrong_flag.stderr


@pytest.fixture(scope="module")
def overlaid(kernel, tmp_path_factory):
    out = tmp_path_factory.mktemp("overlaid")
    kdir = TOP / guest_for(kernel) / "kernel/build"
    control = "/sys/kernel/debug/panel-bench/overlay"
    options, script = [], []
    for panel in PANELS:
        board.compile_overlay(BOARDS / f"{panel}.dtso", kdir, out / f"{panel}.dtbo")
        options.append(f"--add={out}/{panel}.dtbo")
        script += [f"dd bs=1M if=/usr/bin/{panel}.dtbo of={control} 2>/dev/null", "coldplug"]
        script += [f"show-pattern {panel}", f"echo remove >{control}"]
        script += [f"test ! -e /sys/devices/platform/{panel}"]

    # The board that is there from the start brings the bench's module.
    options += ["--kernel", kernel, "--out", out, f"--board={BOARDS}/amoled-standby.dtso"]
    return run("scripts/vm", *options, "--", "sh", "-ec", "; ".join(script)), out


@pytest.mark.built_kernel
@pytest.mark.parametrize("panel", PANELS)
def test_an_overlay_comes_and_goes_at_run_time(overlaid, panel):
    result, out = overlaid
    assert result.returncode == 0, result.stdout + result.stderr
    assert f"{panel}: clean" in result.stdout
    assert shows_the_bars(out / f"{panel}.png")
    assert set(last_levels(out / f"{panel}.trace").values()) == {"0"}
    assert "OF: ERROR" not in (out / "kernel.log").read_text()
