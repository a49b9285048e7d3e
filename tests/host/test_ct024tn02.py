# SPDX-License-Identifier: GPL-2.0-only
"""Wrong boards with the CT024TN02: each works, or says what is wrong with it."""

import re

import pytest
from common import BOARDS, run

WORK = ["no-vci", "no-backlight", "no-id"]
BREAKS = {
    "fast-bus": "write-cycle: the write cycle is 80 ns",
    "wr-polarity": "line-without-power: a bus line high while VDD is off: NWR",
}
REFUSED = {
    "no-reset": "failed to get reset-gpios",
    "no-wr": "failed to get wr-gpios",
    "16-lines": "db-gpios has 16 lines, and needs 18",
    "no-bus": "needs either reg or db-gpios",
    "one-reg": "reg needs two aligned 32-bit words",
    "rotation-45": "rotation must be 0, 90, 180 or 270",
}


class Boot:
    def __init__(self, kernel, out):
        names = [*WORK, *BREAKS, *REFUSED, "hx8347d"]
        boards = [f"--board={BOARDS}/faulty/ct024-{name}.dtso" for name in names]
        command = ["show-pattern", *(f"ct024-{name}" for name in [*WORK, "fast-bus", "hx8347d"])]
        self.result = run("scripts/vm", "--kernel", kernel, "--out", out, *boards, "--", *command)
        self.out = out

    def trace(self, name):
        return (self.out / f"ct024-{name}.trace").read_text()

    def says(self, name, words):
        """The lines of the kernel's log about this board's panel that hold these words."""
        base = re.search(r"BASE (\w+)", (BOARDS / f"faulty/ct024-{name}.dtso").read_text())
        device = f" {base[1]}.display: " if base else f" ct024-{name}:panel: "
        log = (self.out / "kernel.log").read_text().splitlines()
        return [line for line in log if device in line and words in line]

    def is_clean(self, name):
        return f"ct024-{name}: clean: 0 broken rules" in self.result.stdout


@pytest.fixture(scope="module")
def boot(kernel, tmp_path_factory):
    return Boot(kernel, tmp_path_factory.mktemp("ct024tn02"))


def test_only_the_boards_that_break_a_rule_fail_the_run(boot):
    faults = [line for line in boot.result.stderr.splitlines() if line.startswith("vm: ")]
    assert faults == [f"vm: ct024-{name} has no clean verdict" for name in BREAKS]


@pytest.mark.parametrize("name", WORK)
def test_a_board_that_leaves_something_out_still_turns_the_display_on(boot, name):
    assert boot.is_clean(name)
    assert re.search(r"rs=0 000026\n.* rs=1 00003c\n", boot.trace(name))


@pytest.mark.parametrize("name", BREAKS)
def test_a_wrong_bus_breaks_its_rule(boot, name):
    assert re.search(f"(?m)^ct024-{name}: .* broken rule {BREAKS[name]}", boot.result.stdout)


@pytest.mark.parametrize("name", REFUSED)
def test_a_bad_property_fails_probe_by_name_and_powers_nothing(boot, name):
    assert len(boot.says(name, REFUSED[name])) == 1
    assert not re.search(r"(rail|pin|backlight) \w+ [1-9]", boot.trace(name))


def test_only_a_wrong_chip_id_is_reported(boot):
    assert boot.says("no-id", "wrong chip ID 0x00, expected 0x47")
    assert " 8080-read " in boot.trace("no-vci")
    assert not boot.says("no-vci", "chip ID")


def test_an_hx8347d_is_named_and_left_dark_and_off(boot):
    assert boot.says("hx8347d", "this is an HX8347-D")
    assert boot.is_clean("hx8347d")
    assert "backlight LED 255" not in boot.trace("hx8347d")
    assert re.findall(r"rail VDD (\d+)", boot.trace("hx8347d"))[-2:] == ["2800000", "0"]
