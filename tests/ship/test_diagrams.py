# SPDX-License-Identifier: GPL-2.0-only
import re
import subprocess

from rig import TOP

PAGES = TOP / "Documentation/panels"


def order(svg):
    return re.search("<desc>(.+)</desc>", svg.read_text())[1]


def test_each_page_shows_the_sequence_that_its_driver_has_now(tmp_path):
    subprocess.run([TOP / "scripts/diagrams", tmp_path], check=True, capture_output=True)

    for page in PAGES.glob("*.rst"):
        name = f"{page.stem}.svg"
        assert f".. image:: {name}" in page.read_text()
        assert order(PAGES / name) == order(tmp_path / name), "run make diagrams"
