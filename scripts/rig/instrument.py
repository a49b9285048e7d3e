# SPDX-License-Identifier: GPL-2.0-only
"""Wrap each wait and write in a driver's source, so that tests/mutants/mutant.c can skip it."""

import re
from collections.abc import Iterator

WAITS = ("panel_sleep_ms", "panel_sleep_us", "panel_sleep_until", "msleep", "ndelay")
# Their arguments end in a register and a value.
REGISTER_WRITES = (
    "hx8238d_write",
    "hx8352b_write",
    "panel_8080_write_seq_multi",
    "rm69330_write_reg",
)
# Their third argument is a command or a page.
COMMANDS = ("rm69330_command", "rm69330_select_page")
# Their first argument has a name.
SWITCHES = ("panel_pin_set", "panel_supply_enable", "panel_supply_disable")
OTHERS = (
    "backlight_disable",
    "gpiod_direction_input",
    "gpiod_direction_output",
    "gpiod_set_value_cansleep",
    "hx8352b_park_clock",
    "panel_8080_gpio_hold",
    "panel_8080_set_active",
    "panel_8080_write_buffer_multi",
    "tma525b_set_reset",
    "tma525b_set_vcc",
)
RETURN_INT = re.compile(r"gpiod_|backlight_|tma|panel_(pin_set|supply_enable|8080_(gpio|set))")

CALL = re.compile(rf"\b({'|'.join(WAITS + REGISTER_WRITES + COMMANDS + SWITCHES + OTHERS)})\(")
FUNCTION = re.compile(r"^\w[^(\n]*?(\w+)\([^{};]*\)\n\{\n.*?^\}", re.MULTILINE | re.DOTALL)


def arguments(text: str, start: int) -> tuple[list[str], int]:
    """Split the arguments that begin at `start`, and find the end of the call."""
    found, depth = [""], 0
    for at in range(start, len(text)):
        depth += (text[at] == "(") - (text[at] == ")")
        if depth < 0:
            break
        if text[at] == "," and not depth:
            found.append("")
        else:
            found[-1] += text[at]
    return [" ".join(argument.split()) for argument in found], at + 1


def condition(site: int, callee: str, args: list[str]) -> str:
    """One call may serve a whole table, so a detail tells its entries apart."""
    if callee in REGISTER_WRITES:
        # The bytes of a coordinate differ from one update to the next.
        value = "-1" if re.search(r">> 8|& 0xff", args[-1]) else args[-1]
        return f"mutant_write({site}, {args[-2]}, {value})"
    if callee in COMMANDS:
        return f"mutant_write({site}, {args[2]}, -1)"
    if callee in SWITCHES and "[" in args[0]:
        return f"mutant_named({site}, ({args[0]})->name)"
    if callee in WAITS and args[0].endswith("ms"):
        return f"{args[0]} && mutant_after_write({site})"
    return f"mutant_named({site}, NULL)"


def calls(text: str) -> Iterator[tuple[str, re.Match[str]]]:
    for function in FUNCTION.finditer(text):
        for call in CALL.finditer(text, text.index("\n{\n", function.start()), function.end()):
            yield function[1], call


def instrument(text: str, sites: list[str]) -> str:
    """Return the new source, and append the name of each of its sites to `sites`."""
    pieces, done = [], 0
    for function, call in calls(text):
        args, end = arguments(text, call.end())
        skip, original = condition(len(sites), call[1], args), text[call.start() : end]
        if RETURN_INT.match(call[1]):
            wrapped = f"({skip} ? 0 : {original})"
        else:
            wrapped = f"({{ if (!({skip})) {original}; }})"
        pieces += [text[done : call.start()], wrapped]
        done = end

        shown = [arg for arg in args if arg.lstrip("&") not in ("ctx", "err", "seq")]
        name = f"{function}: {call[1]}({', '.join(shown).replace('&ctx->', '')})"
        twins = sum(site.startswith(name) for site in sites)
        sites.append(f"{name} #{twins + 1}" if twins else name)
    return "".join(pieces) + text[done:]
