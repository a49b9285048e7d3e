# SPDX-License-Identifier: GPL-2.0-only
"""Make mutants of a trace of one power-on and one power-off."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

# A shorter gap is the time that the code between two steps takes.
LEAST_WAIT = 900_000
# A cut is well above the 200 us by which a sleep may overrun, so that no verdict hangs on that.
SHORTER_BY = 0.2
LEAST_CUT = 600_000
# The models take signals that switch within 50 us to be tied together.
APART = 1_000_000

# The windows and pixels of a frame go out during a wait, and do not divide it.
FRAME_COMMAND = re.compile("(0[2-9]|22|2[ABC])=")

DATA_PINS = ("DCX", "A0")
BUS_PINS = (*DATA_PINS, "CSX", "XCS", "SPENA", "SCL", "SDI", "TE", "FOUR_WIRE", "ID")
# What each field of an event may be flipped to
FLIPS = {
    "hsync": {"active-low": "active-high", "active-high": "active-low", "0": "1", "1": "0"},
    "sample": {"rising": "falling", "falling": "rising"},
    "mode": {"0": "1", "1": "0", "2": "3", "3": "2"},
    "rs": {"0": "1", "1": "0"},
}
FLIPS["vsync"] = FLIPS["de"] = FLIPS["hsync"]


@dataclass(frozen=True)
class Event:
    time: int
    text: str


@dataclass
class Step:
    """A command, a change of level, or the start or end of video, with the events that make it"""

    kind: str
    name: str
    events: list[int]


Mutant = tuple[str, list[Event]]


def data_of(words: list[str]) -> str:
    return "".join(word for word in words[2:] if "=" not in word).upper()


def bus_bytes(words: list[str], levels: dict[str, str]) -> tuple[bool, str]:
    """Tell whether a transfer starts a command, and what it carries."""
    data = data_of(words)
    if words[0].startswith("8080"):
        return "rs=0" in words, data.removeprefix("0000")
    if pin := next((pin for pin in DATA_PINS if pin in levels), None):
        return levels[pin] == "0", data
    # Bit 1 of a start byte marks a value.
    starts = not int(data[:2], 16) & 2
    return starts, data[-2:] if starts else data[2:]


def find_steps(events: list[Event]) -> list[Step]:
    steps: list[Step] = []
    levels: dict[str, str] = {}
    for at, event in enumerate(events):
        kind, *rest = words = event.text.split()
        if kind in ("rail", "pin", "backlight"):
            if rest[1] != levels.get(rest[0], "0") and rest[0] not in BUS_PINS:
                steps.append(Step("switch", f"{rest[0]}={int(rest[1] != '0')}", [at]))
            levels[rest[0]] = rest[1]
        elif kind in ("video-on", "video-off"):
            steps.append(Step("video", kind, [at]))
        elif words[:2] == ["dsi", "lp"]:
            packet = data_of(words[1:])
            payload = {"05": packet[2:4], "15": packet[2:6]}.get(packet[:2], packet[6:])
            steps.append(Step("command", f"{payload[:2]}={payload[2:]}".rstrip("="), [at]))
        elif kind in ("spi", "8080-write", "8080-read"):
            starts, data = bus_bytes(words, levels)
            if starts:
                steps.append(Step("command", data, []))
            elif "=" not in steps[-1].name:
                steps[-1].name += f"={data if data.isalnum() and len(data) <= 8 else 'pixels'}"
            steps[-1].events.append(at)
    return steps


def name_repeats(steps: list[Step]) -> None:
    held: dict[str, str] = {}
    for step in steps:
        register, _, value = step.name.partition("=")
        if step.kind == "command" and value != "pixels" and held.get(register) == value:
            step.name += " again"
        held[register] = value


def end_of(event: Event) -> int:
    kind, *rest = event.text.split(maxsplit=3)
    if kind == "dsi":
        return event.time + int(rest[1])
    return event.time + (int(rest[0]) if kind.startswith(("spi", "8080")) else 0)


def shortened_waits(events: list[Event], steps: list[Step]) -> Iterator[Mutant]:
    waits = [
        (end_of(events[first.events[-1]]), events[second.events[0]].time, first, second)
        for first, second in pairwise(step for step in steps if not FRAME_COMMAND.match(step.name))
    ]
    # For the longest time, the picture is simply on.
    waits.remove(max(waits, key=lambda wait: wait[1] - wait[0]))

    for start, end, first, second in waits:
        if end - start >= LEAST_WAIT:
            share = max(SHORTER_BY, LEAST_CUT / (end - start))
            cuts = (share * max(0, min(event.time, end) - start) for event in events)
            mutant = [
                replace(event, time=event.time - int(cut))
                for event, cut in zip(events, cuts, strict=True)
            ]
            yield f"shorten {first.name} to {second.name}", mutant


def dropped_commands(events: list[Event], steps: list[Step]) -> Iterator[Mutant]:
    for step in steps:
        if step.kind == "command":
            yield f"drop {step.name}", [e for at, e in enumerate(events) if at not in step.events]


def swapped_switches(events: list[Event], steps: list[Step]) -> Iterator[Mutant]:
    for first, second in pairwise(step for step in steps if step.kind == "switch"):
        if first.name[:-1] != second.name[:-1]:
            mutant = events.copy()
            for one, other in ((first, second), (second, first)):
                at = one.events[0]
                mutant[at] = replace(events[at], text=events[other.events[0]].text)
            yield f"swap {first.name} and {second.name}", mutant

            later = second.events[0]
            if events[later].time - events[first.events[0]].time < APART:
                delayed = [replace(event, time=event.time + APART) for event in mutant[later:]]
                yield f"swap {first.name} and {second.name}, apart", mutant[:later] + delayed


def flip(event: Event, signal: str) -> Event:
    kind, *rest = event.text.split()
    if kind in ("pin", "backlight") and rest[0] == signal:
        full = 1 if kind == "pin" else 255
        return replace(event, text=f"{kind} {signal} {full - int(rest[1])}")
    if signal in FLIPS and kind in ("rgb-link", "spi", "8080-write", "8080-read"):
        text = re.sub(rf"(?<= {signal}=)\S+", lambda old: FLIPS[signal][old[0]], event.text)
        return replace(event, text=text)
    return event


def flipped_polarities(events: list[Event]) -> Iterator[Mutant]:
    pins = {e.text.split()[1] for e in events if e.text.startswith(("pin ", "backlight "))}
    for signal in [*sorted(pins), *FLIPS]:
        mutant = [flip(event, signal) for event in events]
        if mutant != events:
            yield f"flip {signal}", mutant


def mutants(trace: str) -> Iterator[tuple[str, str]]:
    """Yield the name and the text of each."""
    lines = trace.splitlines()
    header = [line for line in lines if not line[:1].isdigit()]
    timed = (line.split(" ", 1) for line in lines if line[:1].isdigit())
    events = [Event(int(time), text) for time, text in timed]
    steps = find_steps(events)
    name_repeats(steps)

    seen: Counter[str] = Counter()
    for kind in (
        shortened_waits(events, steps),
        dropped_commands(events, steps),
        swapped_switches(events, steps),
        flipped_polarities(events),
    ):
        for name, mutant in kind:
            seen[name] += 1
            text = "\n".join([*header, *(f"{event.time} {event.text}" for event in mutant), ""])
            yield name + (f" #{seen[name]}" if seen[name] > 1 else ""), text
