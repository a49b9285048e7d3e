# SPDX-License-Identifier: GPL-2.0-only
"""panelcheck as a user runs it, on traces that the bench once saved."""

import re
import resource
import subprocess

import pytest
from common import BARS, BARS_18_BIT, PANELCHECK, bars, run
from PIL import Image
from rig import TOP
from vcd.reader import TokenKind, tokenize

SAVED = sorted((TOP / "tests/traces").glob("v*/*.trace"))
GOOD = TOP / "tests/traces/v1/dm-oled14r-678.trace"
BARS_16_BIT = [(r | r >> 5, g | g >> 6, b | b >> 5) for r, g, b in BARS]
PICTURES = {
    "ct024tn02": BARS_18_BIT,
    "dm-oled14r-678-spi": BARS_16_BIT,
    "mi0350agt-spi": BARS[::-1],
    "wd-f2440vb": BARS_18_BIT,
}


@pytest.fixture
def check(tmp_path):
    def check(text, *options):
        (tmp_path / "in.trace").write_bytes(text)
        outputs = ("--png", tmp_path / "out.png", "--vcd", tmp_path / "out.vcd")
        return run(PANELCHECK, *outputs, *options, tmp_path / "in.trace")

    return check


@pytest.mark.parametrize("trace", SAVED, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_saved_traces_still_open(check, tmp_path, trace):
    result = check(trace.read_bytes())
    assert result.returncode == 0
    assert ": clean: 0 broken rules" in result.stdout
    if trace.stem == "tma525b":
        # Its last touch reads as (353, 153), and both axes run against the display's.
        with Image.open(tmp_path / "out.png") as image:
            assert image.convert("RGB").getbbox() == (88, 288, 113, 313)
    else:
        assert bars(tmp_path / "out.png") == PICTURES.get(trace.stem, BARS)


def test_every_model_has_a_saved_trace():
    models = run(PANELCHECK, "--rules", "none").stderr.partition("only of")[2].split()
    saved = {re.search("(?m)^module (.*)", trace.read_text())[1] for trace in SAVED}
    assert saved == set(models)


def test_the_picture_is_the_round_glass_at_native_size(check, tmp_path):
    check(GOOD.read_bytes())
    with Image.open(tmp_path / "out.png") as image:
        assert image.size == (454, 454)
        assert image.getpixel((0, 0))[3] == 0
        assert image.getpixel((227, 0))[3] == 255


def test_at_draws_the_glass_at_that_time(check, tmp_path):
    first_bar = int(re.search(rb"(?m)^(\d+) dsi hs .* c0c0c0", GOOD.read_bytes())[1]) / 1e6
    for time, expected in ((first_bar - 1, [(0, 0, 0)] * 7), (first_bar + 20, BARS)):
        assert check(GOOD.read_bytes(), "--at", str(time)).returncode == 0
        assert bars(tmp_path / "out.png") == expected


def test_a_broken_rule_is_named_with_time_values_and_source(check):
    result = check(
        b"panel-trace 1\nmodule dm-oled14r-678\n0 rail VDDIO 1800000\n0 rail VBAT 3700000\n"
        b"0 pin VCI_EN 1\n4000000 pin XRES 1\n5000000 pin XRES 0\n6000000 end\n"
    )
    assert result.returncode == 1
    assert result.stdout.splitlines() == [
        "dm-oled14r-678: at 4.000 ms: broken rule rails-to-reset: XRES rose 4.000 ms after "
        "the last supply, needs 10 ms (DM-OLED14R-678 B.2)",
        "dm-oled14r-678: the glass never showed a picture",
        "dm-oled14r-678: FAILED: 1 broken rule, 0 host notes",
    ]


def test_power_gives_each_state_its_time_and_the_datasheets_figure(check):
    result = check(
        b"panel-trace 1\nmodule dm-oled14r-678\n5000000 rail VDDIO 1800000\n"
        b"8000000 pin VCI_EN 1\n9000000 end\n",
        "--power",
    )
    assert result.stdout.splitlines()[1:] == [
        "dm-oled14r-678: state deep-standby: 3.000 ms, 75.0 %; datasheet: at most 10 uW, "
        "with VCI off, VDDIO on (DM-OLED14R-678 B.1.1)",
        "dm-oled14r-678: state reset: 1.000 ms, 25.0 %",
        "dm-oled14r-678: clean: 0 broken rules, 0 host notes",
    ]


def test_a_cut_off_trace_gets_its_line_no_verdict_and_replaces_no_file(check, tmp_path):
    for name in ("out.png", "out.vcd"):
        (tmp_path / name).write_text("earlier")

    result = check(b"".join(GOOD.read_bytes().splitlines(keepends=True)[:30]))
    assert result.returncode == 2
    assert "in.trace:30: the trace is cut off" in result.stderr
    assert "clean" not in result.stdout
    assert (tmp_path / "out.png").read_text() == (tmp_path / "out.vcd").read_text() == "earlier"


def test_crlf_and_a_byte_order_mark_change_nothing(check, tmp_path):
    def everything(text):
        result = check(text)
        files = [(tmp_path / name).read_bytes() for name in ("out.png", "out.vcd")]
        return result.returncode, result.stdout, result.stderr, files

    text = GOOD.read_bytes()
    assert everything(b"\xef\xbb\xbf" + text.replace(b"\n", b"\r\n")) == everything(text)


def test_the_waveform_has_every_edge_of_the_trace(check, tmp_path):
    check(GOOD.read_bytes())
    names, changes, time = {}, {}, 0
    with (tmp_path / "out.vcd").open("rb") as file:
        for token in tokenize(file):
            if token.kind is TokenKind.VAR:
                names[token.var.id_code] = token.var.reference
            elif token.kind is TokenKind.CHANGE_TIME:
                assert token.time_change >= time
                time = token.time_change
            elif token.kind is TokenKind.CHANGE_SCALAR and time:
                change = token.scalar_change
                changes.setdefault(names[change.id_code], []).append((time, change.value))

    text = GOOD.read_text()
    for name in ("VDDIO", "VBAT", "VCI_EN", "XRES"):
        events = re.findall(rf"(?m)^(\d+) \w+ {name} (\d+)", text)[1:]
        assert changes[name] == [(int(t) // 1000, "0" if v == "0" else "1") for t, v in events]
    assert len(changes["TE"]) == 2 * text.count(" te\n")
    assert changes["DSI_LP_PACKET"][0] == (int(re.search(r"(\d+) dsi lp", text)[1]) // 1000, "1")


def peak_memory_kib(tmp_path, cycles):
    """Feed the good trace many times over, and look before the end is in sight."""
    lines = [line.split(" ", 1) for line in GOOD.read_text().splitlines() if line[0].isdigit()]
    period = int(lines.pop()[0])
    command = [PANELCHECK, "--png", tmp_path / "out.png", "--vcd", tmp_path / "out.vcd", "-"]

    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL) as process:
        process.stdin.write(b"panel-trace 1\nmodule dm-oled14r-678\n")
        for cycle in range(cycles):
            text = "".join(f"{int(time) + cycle * period} {rest}\n" for time, rest in lines)
            process.stdin.write(text.encode())
        process.stdin.flush()
        with open(f"/proc/{process.pid}/status") as status:
            peak = int(re.search(r"VmHWM:\s*(\d+)", status.read())[1])
        process.stdin.write(f"{cycles * period} end\n".encode())
    assert process.returncode == 0
    return peak


def test_memory_does_not_grow_with_the_trace(tmp_path):
    assert peak_memory_kib(tmp_path, 150) - peak_memory_kib(tmp_path, 10) < 512


@pytest.mark.parametrize(
    ("start", "message"),
    [
        (b"0 row 0 " + b"0" * 256 * 1024, "-:3: the line is longer than 262144 bytes"),
        (b"0 row 0 00*65538 00\n", "-:3: the data is longer than 65538 bytes"),
    ],
    ids=["line", "data"],
)
def test_past_a_limit_the_refusal_waits_for_no_more_input(start, message):
    pipes = {"stdin": subprocess.PIPE, "stderr": subprocess.PIPE, "bufsize": 0}
    with subprocess.Popen([PANELCHECK, "-"], **pipes) as process:
        process.stdin.write(b"panel-trace 1\nmodule dm-oled14r-678\n" + start)
        assert process.wait(timeout=30) == 2
        assert message in process.stderr.read().decode()


def limit_cpu():
    resource.setrlimit(resource.RLIMIT_CPU, (3, 3))


@pytest.mark.parametrize(
    ("module", "lit", "first", "flood"),
    [
        (
            "ct024tn02",
            r"backlight LED 255",
            "8080-write 0 cycle=100 rs=0 000093",
            "8080-write 0 cycle=100 rs=1 00000f*21846",
        ),
        # Display on, while frame memory is still empty
        (
            "dm-oled14r-678-spi",
            r"bits=8 11",
            "spi 0 mode=0 hz=1 bits=8 51\n{0} pin DCX 1\n{0} spi 0 mode=0 hz=1 bits=8 ff\n"
            "{0} pin DCX 0",
            "spi 0 mode=0 hz=1 bits=524304 29*65538",
        ),
    ],
    ids=["8080", "spi"],
)
def test_a_flood_of_commands_costs_no_frame_each(module, lit, first, flood):
    head = re.match(rf"(?s).*?(\d+) [^\n]*{lit}\n", (GOOD.parent / f"{module}.trace").read_text())
    lines = [first, *[flood] * 20, "end"]
    trace = head[0] + "".join(f"{head[1]} {line.format(head[1])}\n" for line in lines)
    result = run(PANELCHECK, "-", input=trace, preexec_fn=limit_cpu)
    assert result.returncode == 1
    assert "broken rule left-running" in result.stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "usage:"),
        (["no-such.trace"], "no-such.trace: No such file"),
        (["tests"], "Is a directory"),
        (["--png", "/dev/null", "--at", "soon", GOOD], "not 'soon'"),
        (["--png", "no-such/out.png", GOOD], "no-such/out.png: No such file"),
        (["--vcd", "/dev/full", GOOD], "No space left"),
        (["--rules", "st7789"], "only of dm-oled14r-678"),
    ],
    ids=["none", "missing", "directory", "time", "png", "full-disk", "module"],
)
def test_bad_arguments_are_named(arguments, message):
    result = run(PANELCHECK, *arguments)
    assert result.returncode == 2
    assert message in result.stderr
    assert "clean:" not in result.stdout


def test_an_output_cannot_replace_the_trace(check, tmp_path):
    assert check(GOOD.read_bytes(), "--vcd", tmp_path / "in.trace").returncode == 2
    assert (tmp_path / "in.trace").read_bytes() == GOOD.read_bytes()
