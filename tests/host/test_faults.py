# SPDX-License-Identifier: GPL-2.0-only
"""Wrong boards and sick guests: the run must fail, and say why."""

import re
import subprocess

import pytest
from common import BOARDS, run
from rig import TOP

GOOD = f"--board={BOARDS}/dm-oled14r-678.dtso"

BREAKS = {
    "reset-polarity": "rails-before-reset",
    "vddio-3v3": "vddio-voltage",
    "too-late-frame": "stale-memory",
}
REFUSED = {
    "no-reset": "failed to get reset-gpios",
    "rotation-45": "rotation must be 0, 90, 180 or 270",
    "needs-video": "does it need enforce-video-mode?",
}


@pytest.fixture(scope="module")
def faulty(kernel, tmp_path_factory):
    out = tmp_path_factory.mktemp("faulty")
    boards = [f"--board={BOARDS}/faulty/{name}.dtso" for name in [*BREAKS, *REFUSED, "short-fifo"]]
    script = f"show-pattern {' '.join(BREAKS)} short-fifo; "
    script += "echo '<4>WARNING: on purpose' >/dev/kmsg; exit 3"
    result = run("scripts/vm", "--kernel", kernel, "--out", out, *boards, "--", "sh", "-c", script)
    assert result.returncode == 1, result.stderr
    return result, out


@pytest.mark.parametrize("name", BREAKS)
def test_a_wrong_board_breaks_its_rule(faulty, name):
    result, _ = faulty
    assert any(
        line.startswith(f"{name}: ") and f"broken rule {BREAKS[name]}:" in line
        for line in result.stdout.splitlines()
    )
    assert f"vm: {name} has no clean verdict" in result.stderr


@pytest.mark.parametrize("name", REFUSED)
def test_a_bad_property_fails_probe_by_name_and_powers_nothing(faulty, name):
    _, out = faulty
    log = (out / "kernel.log").read_text().splitlines()
    assert len([line for line in log if f" {name}:" in line and REFUSED[name] in line]) == 1

    *events, end = (out / f"{name}.trace").read_text().splitlines()[2:]
    assert events
    assert all(event.endswith(" 0") for event in events)
    assert end.endswith(" end")


def test_a_command_too_long_for_the_host_is_named_and_the_panel_goes_down(faulty):
    result, out = faulty
    log = (out / "kernel.log").read_text().splitlines()
    said = [line for line in log if " short-fifo:" in line and " command " in line]
    assert said
    assert all(re.search("command 0x2a failed: (-EMSGSIZE|-90)$", line) for line in said)

    assert "short-fifo: clean" in result.stdout
    assert "short-fifo: the glass never showed a picture" in result.stdout
    # Each try takes the rails down by itself, long before the next one or the end.
    edges = re.findall(r"(?m)^(\d+) rail VDDIO", (out / "short-fifo.trace").read_text())[1:]
    spans = [int(off) - int(on) for on, off in zip(edges[::2], edges[1::2], strict=True)]
    assert len(spans) == len(said)
    assert max(spans) < 100e6


def test_a_kernel_warning_fails_the_run(faulty):
    complaints = [line for line in faulty[0].stderr.splitlines() if "kernel complained" in line]
    assert len(complaints) == 1
    assert complaints[0].endswith("WARNING: on purpose")


def test_a_failed_command_fails_the_run(faulty):
    assert "the command exited with status 3" in faulty[0].stderr


def test_a_hung_guest_fails_the_run(kernel, tmp_path):
    options = ("--kernel", kernel, "--out", tmp_path, "--timeout=1", GOOD)
    result = run("scripts/vm", *options, "--", "sh", "-c", "while :; do :; done")
    assert result.returncode == 1
    assert "the guest hung" in result.stderr


def test_a_shell_works_and_a_guest_that_goes_down_early_fails_the_run(kernel, tmp_path):
    command = [TOP / "scripts/vm", "--kernel", kernel, "--out", tmp_path, GOOD]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(["timeout", "600", *command], text=True, **pipes) as vm:
        assert any("built-in shell" in line for line in iter(vm.stdout.readline, ""))
        out, errors = vm.communicate("echo $((6 * 7))x; poweroff -f\n")

    assert "42x" in out
    assert "dm-oled14r-678: clean" in out
    assert vm.returncode == 1
    assert "went down before the command had finished" in errors
