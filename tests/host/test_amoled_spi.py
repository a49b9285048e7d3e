# SPDX-License-Identifier: GPL-2.0-only
"""Wrong boards for the AMOLED on SPI, and a tuned one, in one boot."""

import re

import pytest
from common import BOARDS, run

REFUSED = {
    "spi-no-dc": "failed to get dc-gpios",
    "spi-format": "format must be r5g6b5 or r8g8b8",
    "spi-mode-1": "spi-cpol and spi-cpha must come together",
    "spi-te-no-irq": "te-gpios has no interrupt",
}
LIT = ["spi-80mhz", "spi-dc-polarity"]
TUNED = "dm-oled14r-678-spi"


@pytest.fixture(scope="module")
def boot(kernel, tmp_path_factory):
    out = tmp_path_factory.mktemp("amoled-spi")
    boards = [f"--board={BOARDS}/faulty/{name}.dtso" for name in [*REFUSED, *LIT]]
    # The model knows only the module's own glass values, so a tuned one breaks a rule.
    script = f"""set -e
        panel=$(echo /sys/devices/platform/{TUNED}/*/spi_master/*/spi*.0)
        blank() {{ echo $1 >$(echo $panel/graphics/fb*)/blank; }}
        show-pattern {" ".join(LIT)} {TUNED}
        blank 4
        echo 0162 19 >/sys/kernel/debug/panel-$(basename $panel)/registers
        blank 0
    """
    options = ("--kernel", kernel, "--out", out, f"--board={BOARDS}/{TUNED}.dtso", *boards)
    result = run("scripts/vm", *options, "--", "sh", "-c", script)
    assert sorted(re.findall("(?m)^vm: (.*)", result.stderr)) == [
        f"{TUNED} has no clean verdict",
        "spi-dc-polarity has no clean verdict",
    ], result.stdout
    return result.stdout, out


@pytest.mark.parametrize("name", REFUSED)
def test_a_bad_property_fails_probe_by_name_and_powers_nothing(boot, name):
    _, out = boot
    assert (out / "kernel.log").read_text().count(REFUSED[name]) == 1

    *events, end = (out / f"{name}.trace").read_text().splitlines()[2:]
    assert events
    assert all(event.endswith(" 0") or " pin CSX " in event for event in events)
    assert end.endswith(" end")


def test_too_fast_a_clock_is_named_and_lowered(boot):
    _, out = boot
    assert (out / "kernel.log").read_text().count("spi-max-frequency is 80000000") == 1
    assert set(re.findall(r"hz=(\d+)", (out / "spi-80mhz.trace").read_text())) == {"50000000"}


def test_dcx_the_wrong_way_up_is_named_by_the_model(boot):
    assert re.search("(?m)^spi-dc-polarity: .* data before any command", boot[0])


def test_a_value_tuned_while_off_is_sent_at_power_on(boot):
    findings = re.findall(f"(?m)^{TUNED}: .* broken rule (.*)", boot[0])
    assert len(findings) == 1
    assert ": 62 on page 01" in findings[0]
