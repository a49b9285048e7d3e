# SPDX-License-Identifier: GPL-2.0-only
"""make bench. Each kernel runs the part that belongs to it, so that none runs twice."""

import pytest
from common import PANELS, run
from rig import TOP

PEER_KERNEL = "7.3"
SPI = "dm-oled14r-678-spi"
WORKLOADS = {
    "watch": 0.05,
    "two-spots": 0.05,
    "still": 0.001,
    "typing": 1.05,
    "scroll": 0.88,
    "noise": 0.88,
    "noise-total": 1,
}


def pytest_generate_tests(metafunc):
    if "limit" not in metafunc.fixturenames:
        return
    if metafunc.config.getoption("--kernel") == PEER_KERNEL:
        rows = [(SPI, workload, limit) for workload, limit in WORKLOADS.items()]
    else:
        rows = [(panel, "first-picture", 1.1) for panel in PANELS]
    metafunc.parametrize(("panel", "workload", "limit"), rows)


@pytest.fixture(scope="module")
def bench(kernel):
    part = "workloads" if kernel == PEER_KERNEL else "first-picture strobes"
    result = run("make", "bench", f"KERNEL={kernel}", f"PART={part}")
    assert (TOP / "build/bench.tsv").exists(), result.stderr

    header, *rows = (row.split("\t") for row in (TOP / "build/bench.tsv").read_text().splitlines())
    assert header == ["panel", "workload", "ours_us", "reference_us"]
    return result, {(panel, name): (int(ours), int(other)) for panel, name, ours, other in rows}


def test_bench_reports_no_miss(bench):
    result, _ = bench
    assert result.returncode == 0, result.stdout + result.stderr


def test_ours_keeps_within_its_share_of_the_reference(bench, panel, workload, limit):
    _, rows = bench
    ours, reference = rows[panel, workload]
    assert ours <= limit * reference

    # A figure that is too good is a broken measurement. Only a frame that goes
    # out during a wait gets below the floor.
    if workload == "first-picture":
        assert ours > reference / 2
    elif workload in ("watch", "two-spots", "typing", "scroll", "noise"):
        assert ours > 0
        assert min(rows[panel, f"{workload}-cpu"]) > 0


def test_the_part_of_this_kernel_has_all_six_workloads(bench, kernel):
    six = set(WORKLOADS) - {"noise-total"}
    if kernel == PEER_KERNEL:
        assert {(SPI, f"{name}-cpu") for name in six} <= set(bench[1])
        return

    _, *rows = (row.split("\t") for row in (TOP / "build/strobes.tsv").read_text().splitlines())
    counts = {name: (int(changed), int(strobes)) for _, name, changed, strobes in rows}
    assert set(counts) == six
    assert counts["still"] == (0, 0)
    assert counts["noise"][0] == 240 * 320
    assert counts["scroll"][0] > 240 * 320 / 10
    for changed, strobes in counts.values():
        assert changed <= strobes <= 4 * changed
    for name in ("two-spots", "noise"):
        assert counts[name][1] < 1.02 * counts[name][0]


def test_an_unknown_part_is_named_before_anything_runs():
    result = run("scripts/bench", "6.12", "scroll")
    assert result.returncode == 2
    assert "no part 'scroll'" in result.stderr
