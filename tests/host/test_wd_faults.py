# SPDX-License-Identifier: GPL-2.0-only
"""Wrong device trees for the WD-F2440VB: each works, or fails and says why."""

import re

import pytest
from common import BARS_18_BIT, BOARDS, bars, run

REFUSED = {
    "wd-long-porch": "panel-timing: hback-porch is 54, must be 1 to 53",
    "wd-70-hz": "panel-timing: the frame rate is 70.00 Hz, must be 50 to 65",
    "wd-no-reset": "failed to get reset-gpios",
    "wd-rgb565": 'data-mapping is "rgb565", must be one of rgb888, rgb666, rgb666-padhi',
    "wd-rotation-45": "rotation must be 0, 90, 180 or 270",
    "wd-fast-spi": "spi-max-frequency must be 1 to 10000000, not 10000001",
    "wd-id-2": "himax,start-byte-id must be 0 or 1",
    "wd-two-framings": "himax,start-byte-id and dc-gpios exclude each other",
}
WORKING = ["wd-no-supplies", "wd-no-backlight"]
OTHERS = ["wd-no-port", "wd-wrong-id", "wd-wrong-lines"]

# The shortest wait of the power-on
SUPPLIES_TO_RESET_US = 50000

SCRIPT = """
cd /sys/devices/platform
for panel in wd-*/*/spi_master/*/spi*.0; do echo "device ${panel%%/*} ${panel##*/}"; done

show-pattern wd-no-supplies wd-wrong-lines wd-wrong-id

light=$(echo wd-no-backlight/*/backlight/*/bl_power)
card=$(echo wd-no-backlight/*/*/drm/card*)
(
    until grep -q modetest /sys/kernel/debug/dri/${card##*card}/state; do sleep 0.1; done
    echo 0 >$light; sleep 0.1; echo 4 >$light
) &
show-pattern wd-no-backlight

panel=$(basename wd-no-port/*/spi_master/*/spi*.0)
echo 1 >/sys/module/kernel/parameters/initcall_debug
echo $panel >/sys/bus/spi/drivers/panel-himax-hx8352b/unbind
echo $panel >/sys/bus/spi/drivers/panel-himax-hx8352b/bind
echo 0 >/sys/module/kernel/parameters/initcall_debug
dmesg | sed -n "s/.*probe of $panel .*returned/probe returned/p"
"""


@pytest.fixture(scope="module")
def faulty(kernel, tmp_path_factory):
    out = tmp_path_factory.mktemp("wd-faulty")
    boards = [f"--board={BOARDS}/faulty/{name}.dtso" for name in [*REFUSED, *WORKING, *OTHERS]]
    result = run("scripts/vm", "--kernel", kernel, "--out", out, *boards, "--", "sh", "-c", SCRIPT)

    faults = [line for line in result.stderr.splitlines() if line.startswith("vm: ")]
    assert faults == ["vm: wd-wrong-id has no clean verdict"], result.stdout + result.stderr
    return result.stdout, out


def raised(out, name):
    """The signals that were ever high, but for the idle chip select."""
    trace = (out / f"{name}.trace").read_text()
    assert trace.endswith(" end\n")
    return set(re.findall(r"(?m)^\d+ (?:rail|pin|backlight) (\w+) [1-9]", trace)) - {"XCS"}


@pytest.mark.parametrize("name", REFUSED)
def test_a_bad_property_fails_probe_by_name_and_powers_nothing(faulty, name):
    stdout, out = faulty
    device = re.search(rf"device {name} (\S+)", stdout)[1]
    log = (out / "kernel.log").read_text().splitlines()

    assert len([line for line in log if f" {device}: " in line and REFUSED[name] in line]) == 1
    assert not raised(out, name)


@pytest.mark.parametrize("name", WORKING)
def test_a_board_works_without_what_it_need_not_switch(faulty, name):
    assert bars(faulty[1] / f"{name}.png") == BARS_18_BIT


def test_a_missing_port_is_named_by_the_host_and_powers_nothing(faulty):
    _, out = faulty
    assert re.search("wd-no-port:rgb: .*port leads to no panel", (out / "kernel.log").read_text())
    assert not raised(out, "wd-no-port")


def test_the_wrong_start_byte_is_named_by_the_model(faulty):
    assert re.search("wd-wrong-id: .*broken rule start-byte: .*74, not 70 or 72", faulty[0])


def test_the_wrong_data_lines_spoil_the_colours(faulty):
    seen = bars(faulty[1] / "wd-wrong-lines.png")
    assert len(set(seen)) > 1
    assert seen != BARS_18_BIT


def test_probe_does_not_wait_for_the_panel(faulty):
    took = re.search(r"probe returned 0 after (\d+) usecs", faulty[0])
    assert int(took[1]) < SUPPLIES_TO_RESET_US
