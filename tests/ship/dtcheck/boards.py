# SPDX-License-Identifier: GPL-2.0-only
"""The overlays that make dtbs builds, and the trees that they go into."""

import subprocess
import tempfile
from functools import cache
from pathlib import Path

from rig import TOP, output_of

from . import firmware
from .tree import Node, parse

MAINLINE_BOARD = "bcm2711-rpi-4-b"
MAINLINE = sorted(path.stem for path in (TOP / "overlays/mainline").glob("*.dtso"))
RASPBERRY_PI_OS = sorted(path.stem for path in (TOP / "overlays/raspberrypi").glob("*.dtso"))


@cache
def linux() -> Path:
    return Path(output_of(TOP / "scripts/linux-source"))


@cache
def built() -> dict[str, bytes]:
    """Build in a folder of our own, since several suites may run at once."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "overlays").symlink_to(TOP / "overlays")
        output_of("make", "-s", "-C", folder, "-f", "overlays/build.mk", "dtbs")
        return {path.stem: path.read_bytes() for path in Path(folder).glob("build/overlays/*")}


def dtbo(name: str) -> bytes:
    return built()[name]


def compiled(source: Path, *flags: str) -> bytes:
    includes = [f"-I{linux()}/scripts/dtc/include-prefixes", f"-I{TOP}/overlays"]
    text = output_of("cpp", "-nostdinc", "-undef", "-xassembler-with-cpp", *includes, source)
    command = ["dtc", "-q", *flags]
    return subprocess.run(command, input=text.encode(), stdout=subprocess.PIPE, check=True).stdout


@cache
def mainline_dtb() -> bytes:
    return compiled(linux() / f"arch/arm64/boot/dts/broadcom/{MAINLINE_BOARD}.dts", "-@")


@cache
def raspberry_pi_os_dtb() -> bytes:
    return compiled(Path(__file__).with_name("raspberry-pi-os.dts"), "-@")


def fdtoverlay(base: bytes, overlay: bytes) -> Node:
    with tempfile.TemporaryDirectory() as folder:
        tree, patch = Path(folder, "tree.dtb"), Path(folder, "overlay.dtbo")
        tree.write_bytes(base)
        patch.write_bytes(overlay)
        output_of("fdtoverlay", "-i", tree, "-o", tree, patch)
        return parse(tree.read_bytes())


def mainline(name: str) -> Node:
    return fdtoverlay(mainline_dtb(), dtbo(name))


def dtoverlay(line: str) -> Node:
    """The tree that Raspberry Pi OS boots with after "dtoverlay=LINE"."""
    name, *parameters = filter(None, line.split(","))
    return firmware.load(parse(raspberry_pi_os_dtb()), parse(dtbo(name)), parameters)
