# SPDX-License-Identifier: GPL-2.0-only
"""What only a whole boot shows of the touch driver: wrong boards, and shutdown."""

import pytest
from common import BOARDS, run

REFUSED = {
    "touch-no-size": "touchscreen-size-x and -y must be from 2 to 65536",
    "touch-size-0": "touchscreen-size-x and -y must be from 2 to 65536",
    "touch-no-interrupt": "interrupts is missing",
    "touch-no-reset": "failed to get reset-gpios",
}
# The readers are still there when the system goes down.
SCRIPT = """
for node in /dev/input/event*; do cat $node >/dev/null & done
for device in /sys/bus/i2c/devices/*-0024; do realpath $device; done
sleep 1
"""


@pytest.fixture(scope="module")
def boot(kernel, tmp_path_factory):
    out = tmp_path_factory.mktemp("touch")
    names = ["amoled-reset-only", *(f"faulty/{name}" for name in [*REFUSED, "touch-polarity"])]
    boards = [f"--board={BOARDS}/{name}.dtso" for name in names]
    result = run("scripts/vm", "--kernel", kernel, "--out", out, *boards, "--", "sh", "-c", SCRIPT)
    assert result.returncode == 1, result.stderr
    return result, out


def events(out, name):
    lines = (out / f"ctp-{name}.trace").read_text().splitlines()[2:]
    return [line.partition(" ")[2] for line in lines]


@pytest.mark.parametrize("name", REFUSED)
def test_a_bad_property_fails_probe_by_name_and_powers_nothing(boot, name):
    result, out = boot
    (path,) = (line for line in result.stdout.splitlines() if f"/ctp-{name}/" in line)
    prefix = f"tma525b {path.rpartition('/')[2]}: "
    log = (out / "kernel.log").read_text().splitlines()

    assert len([line for line in log if prefix in line and REFUSED[name] in line]) == 1
    assert set(events(out, name)) == {"rail VCC 0", "pin RST 0", "pin EINT 0", "pin EINT 1", "end"}


def test_only_the_wrong_reset_polarity_fails_the_run(boot):
    result, _ = boot
    faults = [line for line in result.stderr.splitlines() if line.startswith("vm: ")]
    assert faults == ["vm: ctp-touch-polarity has no clean verdict"]
    assert "broken rule vcc-before-reset:" in result.stdout


def test_shutdown_cuts_the_power_of_an_open_device(boot):
    assert events(boot[1], "amoled-reset-only")[-3:] == ["pin RST 0", "rail VCC 0", "end"]
