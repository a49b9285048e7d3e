# SPDX-License-Identifier: GPL-2.0-only
"""A short run of the fuzzer, from a fixed seed."""

import re
import shutil
import subprocess

from rig import TOP

RUNS = 8000
OUT = TOP / "build/check/fuzz"


def test_no_trace_upsets_the_reader_or_a_model(figures):
    shutil.rmtree(OUT, ignore_errors=True)
    command = [TOP / "scripts/fuzz", OUT, "-seed=1", f"-runs={RUNS}"]
    result = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
    assert result.returncode == 0, "\n".join(result.stderr.splitlines()[-60:])

    seeds, end = (int(edges) for edges in re.findall(r"(?:INITED|DONE) +cov: (\d+)", result.stderr))
    figures.append(f"{RUNS} inputs reach {end} edges; the saved traces alone reach {seeds}")
    assert f"Done {RUNS} runs" in result.stderr
    assert end > seeds
