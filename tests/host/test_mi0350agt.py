# SPDX-License-Identifier: GPL-2.0-only
"""The MI0350AGT on more boards than deserve a file each: formats, bad properties, panel-dpi."""

import re

import pytest
from common import BARS, run
from PIL import Image

# In the order of SEL[2:0]: pixels a line, the clock on the wire, its NTSC and PAL totals
FORMATS = {
    "parallel-rgb": (320, 6_500_000, 408, 408),
    "serial-rgb": (320, 19_500_000, 1224, 1224),
    "ccir656-640": (640, 24_540_000, 1560, 1560),
    "ccir656-720": (720, 27_000_000, 1716, 1728),
    "ccir601-a-640": (640, 24_540_000, 1560, 1560),
    "ccir601-a-720": (720, 27_000_000, 1716, 1728),
    "ccir601-b-720": (720, 27_000_000, 1716, 1728),
    "ccir601-b-640": (640, 24_540_000, 1560, 1560),
}
# Each format is chosen in all three ways, and each way meets both standards.
INPUTS = [
    (name, way, "pal" if (sel + index) % 2 else "ntsc")
    for sel, name in enumerate(FORMATS)
    for index, way in enumerate(("gpio", "strap", "register"))
]

TIMING = {
    "clock-frequency": 6_500_000,
    "hactive": 320,
    "hfront-porch": 20,
    "hsync-len": 30,
    "hback-porch": 38,
    "vactive": 240,
    "vfront-porch": 4,
    "vsync-len": 3,
    "vback-porch": 15,
    "hsync-active": 0,
    "vsync-active": 0,
    "pixelclk-active": 0,
}
RC_RESET = (
    "regulator-enable-ramp-delay = <5000>;"
    'follower-reset { label = "RESET"; bench,rise-us = <4000>; };'
)


def timing(changes, extra=""):
    cells = " ".join(f"{name} = <{value}>;" for name, value in (TIMING | changes).items())
    return f"panel-timing {{ {cells} {extra} }};"


def board(panel, *, spi=False, host="", vdd=""):
    return (
        f'{"#define ON_SPI" if spi else ""}\n#include "mi0350agt.dtsi"\n'
        f"&panel {{ {panel} }};\n&host {{ {host} }};\n&vdd {{ {vdd} }};\n"
    )


def input_board(name, way, standard, extra=""):
    sel = list(FORMATS).index(name)
    panel = f'multi-inno,input-format = "{name}"; multi-inno,tv-standard = "{standard}";'
    host = 'bench,wiring = "8-bit";' if sel else ""
    if "656" in name:
        host += "bench,bt656; bench,tied-syncs = <0>;"

    high = {"gpio": 0, "strap": sel, "register": sel ^ 7}[way]
    straps = "".join(f'follower-{n} {{ label = "SEL{n}"; }};' for n in range(3) if high >> n & 1)
    if way == "gpio":
        panel += "".join(f"sel{n}-gpios = <&pins {n + 1} GPIO_ACTIVE_HIGH>;" for n in range(3))
    elif way == "register":
        panel += "multi-inno,override-sel;"
    return board(panel + extra, spi=way == "register", host=host, vdd=straps)


def panel_dpi(changes):
    """The kernel's driver has no reset pin, so an RC circuit follows the supply."""
    return board(
        'compatible = "panel-dpi"; /delete-property/ reset-gpios; width-mm = <70>;'
        f"height-mm = <53>; {timing(changes)}",
        vdd=RC_RESET,
    )


CCIR_TIMING = {"clock-frequency": 13_500_000, "hactive": 720, "vactive": 480, "vsync-active": 1}
CCIR_TIMING |= {"hfront-porch": 37, "hback-porch": 71, "vfront-porch": 22, "vback-porch": 20}

SHOWN = {
    "spi-unused": board("", spi=True),
    "spi-too-fast": board("spi-max-frequency = <50000000>; flip-horizontal;", spi=True),
    "spi-mode-0": board(
        "/delete-property/ spi-cpol; /delete-property/ spi-cpha; flip-vertical;", spi=True
    ),
    "ccir-porches": input_board(
        "ccir601-b-720", "register", "ntsc", timing(CCIR_TIMING, "interlaced;")
    ),
    "serial-de": input_board(
        "serial-rgb", "gpio", "ntsc", "multi-inno,de-mode;" + timing({"hback-porch": 10})
    )
    + "&host { /delete-property/ bench,tied-de; };",
    "no-supply": board("/delete-property/ power-supply;", vdd="regulator-always-on;"),
    "no-reset": board("/delete-property/ reset-gpios;", vdd=RC_RESET),
    "no-backlight": board("/delete-property/ backlight;"),
    "eight-lines": board("", host='bench,wiring = "8-bit";'),
    "dpi": panel_dpi({}),
    "dpi-late": panel_dpi({"hsync-len": 8, "hback-porch": 68}),
}
REFUSED = {
    "format": (board('multi-inno,input-format = "yuv";'), "input-format must be parallel-rgb,"),
    "standard": (board('multi-inno,tv-standard = "secam";'), "tv-standard must be ntsc or pal"),
    "flip": (board("flip-vertical;"), "flip-vertical needs the panel on an SPI bus"),
    "override": (board("multi-inno,override-sel;"), "override-sel needs the panel on an SPI bus"),
    "de": (
        input_board("ccir656-720", "strap", "pal", "multi-inno,de-mode;"),
        "de-mode is for RGB input only",
    ),
    "mapping": (
        input_board("serial-rgb", "gpio", "ntsc", 'data-mapping = "rgb666";'),
        "data-mapping is for parallel RGB input only",
    ),
    "progressive": (
        input_board("ccir601-b-720", "gpio", "ntsc", timing(CCIR_TIMING)),
        "interlaced must be present",
    ),
    "clock": (
        board(timing({"clock-frequency": 10_000_001})),
        "clock-frequency is 10000001, must be 1000000 to 10000000",
    ),
    "line-rate": (
        board(timing({"clock-frequency": 9_200_000})),
        "the line rate is 22550 Hz, must be at most 22350",
    ),
    "hstart": (board(timing({"hback-porch": 68})), "hsync-len + hback-porch is 98, must be 68"),
    "vstart": (board(timing({"vback-porch": 18})), "vsync-len + vback-porch is 21, must be 18"),
    "hbp": (
        board(timing({"hfront-porch": 1, "hback-porch": 98}), spi=True),
        "hsync-len + hback-porch is 128, must be 5 to 127",
    ),
    "edge": (board(timing({"pixelclk-active": 1})), "pixelclk-active is 1, must be 0"),
    "rgb565": (
        board('data-mapping = "rgb565";'),
        'data-mapping is "rgb565", must be one of rgb888, rgb666, rgb666-padhi',
    ),
    "spi-mode-1": (board("/delete-property/ spi-cpol;", spi=True), "spi-cpol and spi-cpha go only"),
    "rotation": (board("rotation = <45>;"), "rotation must be 0, 90, 180 or 270"),
    "line-taken": (board("sel1-gpios = <&pins 0 GPIO_ACTIVE_HIGH>;"), "failed to get sel1-gpios"),
    "no-port": (
        board("/delete-node/ port;") + "&host_out { /delete-property/ remote-endpoint; };",
        "its port leads to no panel",
    ),
}


def boot(kernel, out, shown, refused):
    for name, text in (shown | refused).items():
        (out / f"{name}.dtso").write_text(f"#define SOCKET {name}\n{text}")
    boards = [f"--board={out}/{name}.dtso" for name in shown | refused]
    # modetest finds only 16 cards. "plug" would look for modules anew for each board.
    script = f"""set -e; modprobe -a panel-himax-hx8238d-spi panel-simple; cd /sys/bus/platform
        attach() {{ echo >devices/$1/driver_override; echo $1 >drivers_probe; sleep 1; }}
        for name in {" ".join(shown)}; do attach $name; show-pattern $name; unplug $name; done
        for name in {" ".join(refused)}; do attach $name; done"""
    options = ("--kernel", kernel, "--out", out, "--unplugged")
    return run("scripts/vm", *options, *boards, "--", "sh", "-c", script)


@pytest.fixture(scope="module")
def inputs(kernel, tmp_path_factory):
    out = tmp_path_factory.mktemp("inputs")
    result = boot(kernel, out, {"-".join(case): input_board(*case) for case in INPUTS}, {})
    assert result.returncode == 0, result.stdout + result.stderr
    return out


@pytest.fixture(scope="module")
def others(kernel, tmp_path_factory):
    out = tmp_path_factory.mktemp("others")
    result = boot(kernel, out, SHOWN, {name: text for name, (text, _) in REFUSED.items()})
    faults = [line for line in result.stderr.splitlines() if line.startswith("vm: ")]
    unclean = ("dpi", "dpi-late", "eight-lines")
    assert faults == [f"vm: {name} has no clean verdict" for name in unclean], result.stdout
    return result.stdout, out


def wrong_pixels(png, width=320, height=240):
    """Compare with modetest's seven bars, and the row of them below, scaled to the glass."""
    black = (19, 19, 19)
    middle = [BARS[6], black, BARS[4], black, BARS[2], black, BARS[0]]
    # YUV rounds, and the two pixels of a pair share the first one's colour.
    tolerance = 0 if width == 320 else 2
    wrong = 0
    with Image.open(png) as image:
        for y in range(240):
            line = y * height // 240
            if line >= height * 7 // 9:
                break
            for x in range(320):
                pixel = x * width // 320
                bar = pixel * 7 // width
                if tolerance and bar != (pixel & ~1) * 7 // width:
                    continue
                want = (BARS if line < height * 6 // 9 else middle)[bar]
                pairs = zip(image.getpixel((x, y))[:3], want, strict=True)
                wrong += any(abs(a - b) > tolerance for a, b in pairs)
    return wrong


@pytest.mark.parametrize(("name", "way", "standard"), INPUTS)
def test_every_format_has_its_timing_and_shows_the_pattern(inputs, name, way, standard):
    socket = f"{name}-{way}-{standard}"
    width, clock, *totals = FORMATS[name]
    pal = standard == "pal"
    fields = 1 if width == 320 else 2

    line = re.search(r"video-on (.*)", (inputs / f"{socket}.trace").read_text())[1]
    rate, *figures = map(int, re.findall(r"\d+", line))
    assert (rate, sum(figures[:4])) == (clock, totals[pal])
    assert figures[4] == (240, 288)[pal] * fields
    assert sum(figures[4:]) == ((262, 313) if fields == 1 else (525, 625))[pal]

    assert wrong_pixels(inputs / f"{socket}.png", width, figures[4]) == 0


def test_a_board_that_asks_for_nothing_gets_no_register_write(others):
    _, out = others
    assert " spi " not in (out / "spi-unused.trace").read_text()
    assert wrong_pixels(out / "spi-unused.png") == 0


def test_an_spi_clock_above_the_limit_is_lowered(others):
    _, out = others
    assert set(re.findall(r" hz=(\d+)", (out / "spi-too-fast.trace").read_text())) == {"16666666"}


def test_the_board_may_choose_spi_mode_0(others):
    trace = (others[1] / "spi-mode-0.trace").read_text()
    assert set(re.findall(r" mode=(\d) .* (\w+)", trace)) == {("0", "700001"), ("0", "726100")}


def test_ccir601_takes_other_porches_over_spi(others):
    _, out = others
    assert wrong_pixels(out / "ccir-porches.png", 720, 480) == 0


def broken_rules(stdout, name):
    return set(re.findall(rf"(?m)^{name}: .*broken rule ([\w-]+):", stdout))


def test_de_frees_the_porches_of_serial_rgb_without_spi(others):
    assert wrong_pixels(others[1] / "serial-de.png") == 0


@pytest.mark.parametrize("name", ["no-supply", "no-reset"])
def test_a_supply_or_reset_that_the_board_sees_to_itself_needs_no_description(others, name):
    assert wrong_pixels(others[1] / f"{name}.png") == 0


def test_a_board_without_a_backlight_still_starts_the_panel(others):
    trace = (others[1] / "no-backlight.trace").read_text()
    assert "pin RESET 1" in trace
    assert set(re.findall(r"backlight LED (\d+)", trace)) == {"0"}


def test_too_few_data_lines_break_a_rule(others):
    assert broken_rules(others[0], "eight-lines") == {"bus-width"}


def test_panel_dpi_gets_the_picture_but_skips_the_frames_around_the_backlight(others):
    stdout, out = others
    assert wrong_pixels(out / "dpi.png") == 0
    assert (out / "dpi.png").read_bytes() == (out / "spi-unused.png").read_bytes()
    assert broken_rules(stdout, "dpi") == {"start-frames", "shutdown-frames"}


def test_panel_dpi_with_the_sync_pulse_left_out_of_the_porch_shifts_the_picture(others):
    stdout, out = others
    assert wrong_pixels(out / "dpi-late.png") > 0
    assert broken_rules(stdout, "dpi-late") - broken_rules(stdout, "dpi") == {"first-clock"}


@pytest.mark.parametrize("name", REFUSED)
def test_a_bad_property_fails_probe_by_name_and_powers_nothing(others, name):
    _, out = others
    # The driver core may try an asynchronous probe twice.
    log = {line.partition("] ")[2] for line in (out / "kernel.log").read_text().splitlines()}
    assert len([line for line in log if REFUSED[name][1] in line]) == 1

    trace = (out / f"{name}.trace").read_text()
    assert re.findall(r"rail VDD (\d+)", trace) == ["0"]
    assert "video-on" not in trace
