# SPDX-License-Identifier: GPL-2.0-only
"""Faulty device trees for the MI0900A1T-1, and a driver that its model was not written with."""

import re

import pytest
from common import BARS, BOARDS, bars, run

TYPICAL = {
    "clock-frequency": 33300000,
    "hactive": 800,
    "hfront-porch": 210,
    "hsync-len": 20,
    "hback-porch": 26,
    "vactive": 480,
    "vfront-porch": 22,
    "vsync-len": 10,
    "vback-porch": 13,
}


def panel(text):
    return f"&panel {{ {text} }};"


def timing(changes):
    values = {name: value for name, value in (TYPICAL | changes).items() if value is not None}
    return panel(f"panel-timing {{ {' '.join(f'{n} = <{v}>;' for n, v in values.items())} }};")


def out_of_range(name, value, limits):
    return timing({name: value}), f"panel-timing: {name} is {value}, must be {limits}"


# Each is a change to the good board, and the end of the one line that it must log.
REFUSED = {
    "slow-clock": out_of_range("clock-frequency", 26399999, "26400000 to 46800000"),
    "wide": out_of_range("hactive", 1024, "800"),
    "short-porch": out_of_range("hfront-porch", 15, "16 to 354"),
    "long-porch": out_of_range("vfront-porch", 148, "7 to 147"),
    "pulse-on-top": out_of_range("hback-porch", 46, "6 to 45"),
    "wrong-edge": out_of_range("pixelclk-active", 0, "1"),
    "wrong-sum": (timing({"vback-porch": 14}), "vsync-len + vback-porch is 24, must be 23"),
    "half-a-timing": (timing({"vsync-len": None}), "failed to read panel-timing"),
    "sixteen-lines": (
        panel('data-mapping = "rgb565";'),
        'data-mapping is "rgb565", must be one of rgb888, rgb666, rgb666-padhi',
    ),
    "rotation-45": (panel("rotation = <45>;"), "rotation must be 0, 90, 180 or 270"),
    "no-scan-pin": (
        panel("/delete-property/ updn-gpios; flip-vertical;"),
        "flip-vertical needs updn-gpios",
    ),
    "no-port": (
        panel("/delete-node/ port;") + "&host_out { /delete-property/ remote-endpoint; };",
        "its port leads to no panel",
    ),
}
DEFERRED = {
    "no-such-line": (panel("reset-gpios = <&pins 9 1>;"), "failed to get reset-gpios"),
    "vgh-disabled": ('&vgh { status = "disabled"; };', "failed to get vgh-supply"),
    "light-disabled": ('&backlight { status = "disabled"; };', "failed to get the backlight"),
}
PROBED = {
    "no-dvdd": panel("/delete-property/ dvdd-supply;") + "&dvdd { regulator-always-on; };",
    "no-backlight": panel("/delete-property/ backlight;"),
    "no-vgh": panel("/delete-property/ vgh-supply;"),
    "wrong-wiring": '&host { bench,wiring = "rgb666"; };',
    "strapped-lr": panel("/delete-property/ shlr-gpios;") + '&dvdd { strap { label = "LR"; }; };',
}
FOREIGN = "mi0900-panel-dpi"


@pytest.fixture(scope="module")
def boot(kernel, tmp_path_factory):
    out = tmp_path_factory.mktemp("mi0900")
    changes = {name: change for name, (change, _) in (REFUSED | DEFERRED).items()} | PROBED
    boards = [f"--board={BOARDS}/faulty/{FOREIGN}.dtso"]
    for name, change in changes.items():
        board = out / f"{name}.dtso"
        board.write_text(f'#define SOCKET {name}\n#include "mi0900a1t-1.dtsi"\n{change}\n')
        boards.append(f"--board={board}")

    script = f"show-pattern {FOREIGN} {' '.join(PROBED)} && cat /sys/kernel/debug/devices_deferred"
    result = run("scripts/vm", "--kernel", kernel, "--out", out, *boards, "--", "sh", "-c", script)

    faults = {line for line in result.stderr.splitlines() if line.startswith("vm: ")}
    assert faults == {f"vm: {name} has no clean verdict" for name in (FOREIGN, "no-vgh")}
    return result.stdout, out


def raised(boot, name):
    trace = (boot[1] / f"{name}.trace").read_text()
    assert " rail DVDD 0" in trace
    return set(re.findall(r"(?m)^\d+ (?:rail|pin|backlight) (\w+) [1-9]", trace))


@pytest.mark.parametrize("name", REFUSED)
def test_a_bad_property_fails_probe_by_name_and_powers_nothing(boot, name):
    log = (boot[1] / "kernel.log").read_text().splitlines()
    assert sum(f" {name}:" in line and line.endswith(REFUSED[name][1]) for line in log) == 1
    assert not raised(boot, name)


@pytest.mark.parametrize("name", DEFERRED)
def test_a_part_that_never_comes_defers_probe_by_name_and_powers_nothing(boot, name):
    assert re.search(rf"(?m)^{name}:panel\s.*{DEFERRED[name][1]}", boot[0])
    assert not raised(boot, name)


def test_a_fixed_dvdd_need_not_be_described(boot):
    assert bars(boot[1] / "no-dvdd.png") == BARS


def test_without_a_backlight_the_rest_comes_up(boot):
    assert raised(boot, "no-backlight") == raised(boot, "no-dvdd") - {"LED"}


def test_a_strap_changes_at_the_very_time_of_its_rail(boot):
    trace = (boot[1] / "strapped-lr.trace").read_text()
    rail, strap = (re.findall(rf"(?m)^(\d+) {line} ", trace) for line in ("rail DVDD", "pin LR"))
    assert rail[1:] == strap[1:]
    assert bars(boot[1] / "strapped-lr.png") == BARS


def test_a_switched_rail_that_is_left_out_is_named(boot):
    assert re.search(r"(?m)^no-vgh: .* broken rule light-without-picture: .* needs VGH", boot[0])


def test_24_bits_on_18_lines_give_false_colours(boot):
    # Grey is c0c0c0, of which the lines carry bits 17-12, 11-6 and 5-0.
    assert bars(boot[1] / "wrong-wiring.png")[0] == (0x30, 0x0C, 0x00)


def test_panel_simple_gets_a_picture_and_its_rail_order_is_named(boot):
    assert bars(boot[1] / f"{FOREIGN}.png") == BARS
    broken = set(re.findall(rf"(?m)^{FOREIGN}: .* broken rule ([\w-]+):", boot[0]))
    assert "dvdd-to-vgl" in broken
    # Rails that rise together are recorded in either order.
    assert broken & {"vgl-before-vgh", "vgl-to-vgh"}
