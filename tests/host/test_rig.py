# SPDX-License-Identifier: GPL-2.0-only
"""The parts of the rig that need no guest."""

import io
import os
import shutil
from pathlib import Path

import pytest
from common import BOARDS, run
from rig import TOP, ktap, output_of
from rig.console import Console


@pytest.mark.parametrize(
    ("output", "programs", "verdicts"),
    [
        ("1..2\nok 1 a\nok 2 b\n", 1, [True, True]),
        ("ok 1 a\nnot ok 2 b\n1..2\n", 1, [True, False]),
        ("1..1\nok 1 a # SKIP no device\n", 1, [False]),
        ("1..2\nok 1 a\n", 1, [True, False]),
        ("ok 1 a\n", 1, [True, False]),
        ("1..1\nok 1 a\nsh: b-test: not found\n", 2, [True, False]),
        ("1..0\n", 1, [False]),
    ],
    ids=["whole", "failure", "skip", "missing-result", "no-plan", "missing-program", "nothing"],
)
def test_only_a_result_that_came_and_says_ok_passes(output, programs, verdicts):
    assert [result.passed for result in ktap.parse(output, programs)] == verdicts


def test_a_log_goes_with_its_own_result():
    output = "1..2\nnot ok 1 a\n# why\nnot ok 2 b\n"
    assert [result.log for result in ktap.parse(output, 1)] == [[], ["# why"]]
    assert [result.log for result in ktap.parse(output, 1, True)] == [["# why"], []]


def test_a_kernel_message_inside_a_result_spoils_neither():
    out = io.BytesIO()
    console = Console(out)
    for line in (b"ok 1 a[    1.000000] BUG: KASAN: slab-use-after-free\r\n", b"b\r\n"):
        console.feed(line)

    assert out.getvalue() == b"ok 1 ab\n"
    assert console.complaints() == ["[    1.000000] BUG: KASAN: slab-use-after-free"]


def test_without_apt_the_missing_packages_are_listed(tmp_path):
    for tool in ("dirname", "uname", "python3", "cpio"):
        (tmp_path / tool).symlink_to(shutil.which(tool))

    result = run("scripts/deps", "vm", env={**os.environ, "PATH": str(tmp_path)})
    assert result.returncode == 2
    assert "missing: qemu-system-arm device-tree-compiler\n" in result.stderr


def test_install_leaves_the_drivers_ready_to_autoload(kernel, tmp_path):
    kdir = Path(output_of(TOP / "scripts/kernel", kernel)) / "build"
    result = run(
        *("make", "install", f"KDIR={kdir}", f"INSTALL_MOD_PATH={tmp_path}"),
        *("ARCH=arm64", "CROSS_COMPILE=aarch64-linux-gnu-"),
    )
    assert result.returncode == 0
    assert "error" not in result.stderr

    [aliases] = tmp_path.glob("lib/modules/*/modules.alias")
    assert "Cdisplaymodule,dm-oled14r-678 panel_raydium_rm69330_dsi" in aliases.read_text()
    assert not list(tmp_path.rglob("panel-bench*"))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["KDIR=/no/such"], "No kernel headers in /no/such"),
        (["demo", "PANEL=st7789"], "no panel 'st7789'; there is: dm-oled14r-678"),
        (["check", "KERNEL=5.4"], "unknown kernel '5.4'"),
        (["check", "KERNEL=tests"], "has no arch/arm64/boot/Image"),
    ],
    ids=["kdir", "panel", "kernel", "tree"],
)
def test_make_names_a_bad_variable(arguments, message):
    result = run("make", *arguments)
    assert result.returncode == 2
    assert message in result.stderr


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("/dts-v1/;\n/plugin/;\n&{/} { oops };\n", "board.dtso:3"),
        ('/dts-v1/;\n/plugin/;\n&dsi1 { status = "okay"; };\n', "does not apply"),
        ("/dts-v1/;\n/plugin/;\n&{/} { node { }; };\n", 'adds no "bench,socket"'),
    ],
    ids=["syntax", "label", "no-socket"],
)
def test_vm_refuses_a_bad_board_before_it_boots(kernel, tmp_path, text, message):
    board = tmp_path / "board.dtso"
    board.write_text(text)

    result = run("scripts/vm", "--kernel", kernel, "--out", tmp_path, "--board", board, "true")
    assert result.returncode == 2
    assert message in result.stderr
    assert "booting" not in result.stderr


def test_vm_refuses_two_sockets_of_one_name(kernel, tmp_path):
    board = f"--board={BOARDS}/dm-oled14r-678.dtso"
    result = run("scripts/vm", "--kernel", kernel, "--out", tmp_path, board, board, "true")
    assert result.returncode == 2
    assert "with a new name" in result.stderr
