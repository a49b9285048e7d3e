# SPDX-License-Identifier: GPL-2.0-only
"""Read the results of test programs, trusting none of them to have finished."""

import re
from dataclasses import dataclass, field

PLAN = re.compile(r"1\.\.(\d+)\b")
RESULT = re.compile(r"(ok|not ok) \d+ (?:- |\S+\.py::)?([^#]*)(#.*)?$")
CHATTER = re.compile(r"# +(RUN|OK|FAIL|PASSED:|FAILED:|Totals:|Starting) |K?TAP version")
# What a test has measured is shown even if it passes.
FIGURE = re.compile("# figure: ")
MAX_LOG = 40


@dataclass
class Result:
    name: str
    passed: bool
    log: list[str] = field(default_factory=list)


def parse(output: str, programs: int, log_follows: bool = False) -> list[Result]:
    """Return the results in the output of some programs, and a failure if any is missing.

    A test that was skipped, or is expected to fail, has not passed. The kernel's harness
    prints a test's log before its result; with `log_follows` it comes after, as from pytest.
    """
    results: list[Result] = []
    plans: list[int] = []
    log: list[str] = []

    for line in output.splitlines():
        if plan := PLAN.match(line):
            plans.append(int(plan[1]))
        elif match := RESULT.match(line):
            verdict, name, directive = match.groups()
            log = ([] if log_follows else log) + ([directive] if directive else [])
            results.append(Result(name.strip(), verdict == "ok" and not directive, log))
            log = log if log_follows else []
        elif not CHATTER.match(line):
            log.append(line)

    if not results or len(plans) != programs or sum(plans) != len(results):
        log.append(
            f"{len(plans)} of {programs} programs gave a plan, "
            f"and {len(results)} of {sum(plans)} planned results came"
        )
        results.append(Result("every result is there", False, log))
    return results


def format_suite(number: int, name: str, results: list[Result]) -> str:
    """One result of the run, with the suite's own nested below it."""
    lines = ["KTAP version 1", f"# Subtest: {name}", f"1..{len(results)}"]
    for count, result in enumerate(results, 1):
        log = filter(FIGURE.match, result.log) if result.passed else result.log[-MAX_LOG:]
        lines += [f"# {line.removeprefix('# ')}" for line in log]
        lines.append(f"{'ok' if result.passed else 'not ok'} {count} {result.name}")

    verdict = "ok" if all(result.passed for result in results) else "not ok"
    return "".join(f"  {line}\n" for line in lines) + f"{verdict} {number} {name}"
