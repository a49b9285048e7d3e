# SPDX-License-Identifier: GPL-2.0-only
import subprocess

from PIL import Image
from rig import TOP

PANELCHECK = TOP / "build/panelcheck"
BOARDS = TOP / "tests/boards"
PANELS = sorted(page.stem for page in (TOP / "Documentation/panels").glob("*.rst"))

# The top of modetest's default pattern, from left to right
BARS = [
    (192, 192, 192),
    (192, 192, 0),
    (0, 192, 192),
    (0, 192, 0),
    (192, 0, 192),
    (192, 0, 0),
    (0, 0, 192),
]
# Six bits are widened by repeating the top two.
BARS_18_BIT = [tuple(level | level >> 6 for level in bar) for bar in BARS]
BARS_16_BIT = [(r | r >> 5, g | g >> 6, b | b >> 5) for r, g, b in BARS]


def run(*command, **options):
    return subprocess.run(command, capture_output=True, text=True, cwd=TOP, check=False, **options)


def bars(png):
    """The colours in the middle of each seventh of a picture's width."""
    with Image.open(png) as image:
        width, height = image.size
        return [image.getpixel((width * (2 * i + 1) // 14, height // 2))[:3] for i in range(7)]
