# SPDX-License-Identifier: GPL-2.0-only
"""Compile board files, and merge them into a device tree as a boot loader would."""

import subprocess
from pathlib import Path

from . import TOP, RigError, output_of


def compile_overlay(board: Path, kdir: Path, dtbo: Path) -> None:
    """Build an overlay with the preprocessor and the dt-bindings headers of a kernel."""
    # Debian keeps the source half of its headers beside the build half.
    kdir = kdir.resolve()
    trees = [kdir, kdir / "source", kdir.with_name(kdir.name.removesuffix("arm64") + "common")]
    includes = [f"-I{tree}/include" for tree in trees] + [f"-I{TOP}/tests/boards"]
    source = dtbo.with_suffix(".dts")
    try:
        output_of(
            *("aarch64-linux-gnu-gcc", "-E", "-nostdinc", "-undef", "-D__DTS__", *includes),
            *("-x", "assembler-with-cpp", "-o", source, board),
        )
        # An overlay restates the cell counts of its target, which dtc cannot see.
        quiet = "-Wno-avoid_unnecessary_addr_size"
        output_of("dtc", quiet, "-I", "dts", "-O", "dtb", "-o", dtbo, source)
    except RigError:
        raise RigError(f"{board} does not compile") from None


def sockets(dtb: Path) -> list[str]:
    """Name the bench's sockets in a tree. Each leaves a trace."""
    return sorted(
        node
        for node in output_of("fdtget", "-l", dtb, "/").split()
        if output_of("fdtget", "-d", "", dtb, f"/{node}", "compatible") == "bench,socket"
    )


def merge(dtb: Path, boards: list[Path], kdir: Path) -> list[str]:
    """Apply the boards to a tree in place, and return its sockets."""
    dtbo = dtb.with_name("board.dtbo")
    names: list[str] = []
    for board in boards:
        compile_overlay(board, kdir, dtbo)
        if subprocess.run(["fdtoverlay", "-i", dtb, "-o", dtb, dtbo], check=False).returncode:
            raise RigError(f"{board} does not apply: it can refer only to its own labels")
        before, names = names, sockets(dtb)
        if names == before:
            raise RigError(f'{board} adds no "bench,socket" node with a new name at the root')
    return names
