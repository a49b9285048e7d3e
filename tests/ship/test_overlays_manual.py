# SPDX-License-Identifier: GPL-2.0-only
import re

import pytest
from dtcheck import boards, owners, uses
from dtcheck.boards import RASPBERRY_PI_OS, dtoverlay
from rig import TOP

# The header's pin for each GPIO
HEADER = [27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33]
HEADER += [8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13]


def manual(page):
    return (TOP / f"Documentation/{page}.rst").read_text()


def section(title):
    return re.search(rf"^{title}\n-+\n(.*?)^[^\n]+\n[-=]+\n", manual("overlays"), re.M | re.S)[1]


def numbers(text):
    spans = re.findall(r"(\d+)(?:-(\d+))?", text)
    return [n for first, last in spans for n in range(int(first), int(last or first) + 1)]


@pytest.mark.parametrize("overlay", RASPBERRY_PI_OS)
def test_manual_lists_the_parameters(overlay):
    shared = re.findall(r"`(\w[\w ]+)`_", section(overlay))
    text = "".join(map(section, [overlay, *shared]))
    listed = set(re.findall(r"``([a-z][-a-z0-9]+)(?:=N)?``(?=  |, ``|$)", text, re.M))
    absent = {"touch"} if "no plain ``touch``" in text else set()
    assert set(uses.parameters(overlay)) == listed - absent


@pytest.mark.parametrize("overlay", RASPBERRY_PI_OS)
def test_wiring_table_is_what_the_overlay_does(overlay):
    rows = [re.split(r"  +", line) for line in section(overlay).splitlines()]
    rows = [row for row in rows if len(row) > 3 and re.fullmatch(r"\d[-\d]*", row[2])]
    touch = "touch" if "touch" in uses.parameters(overlay) else ""
    tree = dtoverlay(f"{overlay},{touch}")

    listed = {pin for row in rows for pin in numbers(row[2])}
    assert (
        set(owners.added_pins(tree, boards.raspberry_pi_os_dtb()))
        <= listed
        <= set(owners.pins(tree))
    )
    for _, _, gpios, header, *parameter in rows:
        assert numbers(header) == [HEADER[pin] for pin in numbers(gpios)]
        if parameter:
            same = dtoverlay(f"{overlay},{touch},{parameter[0].strip('`')}={gpios}")
            assert same.flatten() == tree.flatten(), parameter


def test_examples_in_the_manual_load_with_no_clash():
    text = manual("overlays") + manual("raspberry-pi")
    lines = re.findall(r"^ +dtoverlay=(?!vc4-kms-v3d)(\S+)", text, re.M)
    assert lines
    for line in lines:
        assert owners.clashes(dtoverlay(line)) == [], line
        assert len(f"dtoverlay={line}") < 80
