# SPDX-License-Identifier: GPL-2.0-only
import itertools
import re
import shutil
import subprocess

import pytest
from dtcheck import boards, firmware, owners, uses
from dtcheck.boards import MAINLINE, MAINLINE_BOARD, RASPBERRY_PI_OS, dtbo, dtoverlay
from dtcheck.tree import parse, serialise
from rig import TOP

# Each was found in the Raspberry Pi kernel's trees of both models; see the manual.
CHECKED_LABELS = {
    *("chosen", "gpio", "pwm", "dsi0", "dsi1", "spi0", "spidev0", "spidev1"),
    *("dpi", "dpi_gpio0", "dpi_18bit_cpadhi_gpio0", "i2c1", "i2c0if", "i2c0mux", "i2c_csi_dsi"),
}

# The sources of each compatible's driver, here or in the kernel
DRIVERS = {
    "displaymodule,dm-oled14r-678": ["drivers/*rm69330*.c", "drivers/panel-memory*.c"],
    "multi-inno,mi0900a1t-1": ["drivers/*mi0900a1t*.c", "drivers/panel-dpi-config.c"],
    "multi-inno,mi0350agt": ["drivers/*hx8238d*.c", "drivers/panel-dpi-config.c"],
    "wintek,wd-f2440vb": ["drivers/*hx8352b*.c", "drivers/panel-dpi-config.c"],
    "innolux,ct024tn02": ["drivers/*hx8347a*.c", "drivers/panel-8080*.c"],
    "parade,tma525b": ["drivers/*tma525b*.c", "drivers/input/touchscreen.c"],
    "ti,tsc2007": ["drivers/input/touchscreen/tsc2007_core.c"],
    "regulator-fixed": ["drivers/regulator/fixed.c"],
    "gpio-backlight": ["drivers/video/backlight/gpio_backlight.c"],
    "pwm-backlight": ["drivers/video/backlight/pwm_bl.c"],
    "spi-gpio": ["drivers/spi/spi-gpio.c", "drivers/spi/spi.c"],
    "i2c-gpio": ["drivers/i2c/busses/i2c-gpio.c"],
    "brcm,bcm2711-gpio": ["drivers/pinctrl/bcm/pinctrl-bcm2835.c"],
}

# How a driver reads a property without naming it. A bus reads reg and status for it.
INDIRECT = {
    "rotation": r"get_panel_orientation",
    "backlight": r"of_backlight|of_find_backlight",
    "spi-max-frequency": r"max_speed_hz",
    "interrupts": r"client->irq",
    "pwms": r"pwm_get\(",
    "gpio": r"gpiod_get\w*\([^,]+, NULL",
    "gpios": r"gpiod_get\w*\([^,]+, NULL",
}

COREUTILS = ["dirname", "echo", "mkdir", "realpath", "rm"]

USES = [
    pytest.param(overlay, use, id=f"{overlay},{use.parameter}:{use.property}")
    for overlay in RASPBERRY_PI_OS
    for use in uses.uses(overlay)
]


def read_by_driver(node, name):
    (compatible,) = node.strings("compatible") or node.parent.strings("compatible")
    trees = TOP, boards.linux()
    paths = [path for tree in trees for glob in DRIVERS[compatible] for path in tree.glob(glob)]
    stem = re.sub(r"-(gpios|supply)$", "", name)
    return any(re.search(INDIRECT.get(name, f'"{stem}"'), path.read_text()) for path in paths)


def value_of(tree, use):
    node = uses.find(tree, use.device)
    if not node or use.property not in node.properties:
        return None
    if isinstance(use.value, str):
        return node.strings(use.property)[0]
    cells = node.cells(use.property)
    if use.value and isinstance(use.value[0], str):
        target = tree.phandles()[cells[0]]
        cells[0] = use.value[0] if target is uses.find(tree, use.value[0]) else target.path
    return cells


def make_dtbs_with(tools, folder):
    for name in "Makefile", "overlays", "tests/programs.mk":
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).symlink_to(TOP / name)
    (folder / "bin").mkdir()
    for tool in tools:
        (folder / "bin" / tool).symlink_to(shutil.which(tool))
    command = [shutil.which("make"), "dtbs", "KDIR=/nonexistent"]
    environment = {"PATH": str(folder / "bin")}
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)


def test_make_dtbs_needs_only_cpp_and_dtc_and_warns_of_nothing(tmp_path):
    result = make_dtbs_with(["cpp", "dtc", *COREUTILS], tmp_path / "a folder")
    assert (result.returncode, result.stderr) == (0, "")
    built = sorted(path.name for path in (tmp_path / "a folder/build/overlays").iterdir())
    assert built == sorted(f"{name}.dtbo" for name in MAINLINE + RASPBERRY_PI_OS)


def test_make_dtbs_names_the_package_of_a_missing_dtc(tmp_path):
    result = make_dtbs_with(["cpp", *COREUTILS], tmp_path)
    assert result.returncode and "device-tree-compiler" in result.stderr


def test_every_panel_binding_has_overlays_of_both_kinds():
    bindings = {path.stem for path in (TOP / "dt-bindings/display/panel").glob("*,*.yaml")}
    for trees in map(boards.mainline, MAINLINE), map(dtoverlay, RASPBERRY_PI_OS):
        assert {uses.find(tree, "panel").strings("compatible")[0] for tree in trees} == bindings


@pytest.mark.parametrize("overlay", RASPBERRY_PI_OS)
def test_overlay_uses_only_labels_that_both_models_have(overlay):
    tree = parse(dtbo(overlay))
    assert tree.strings("compatible") == ["brcm,bcm2835"]
    assert set(tree.at("/__fixups__").properties) <= CHECKED_LABELS


@pytest.mark.parametrize("overlay", RASPBERRY_PI_OS)
def test_loader_agrees_with_fdtoverlay_without_parameters(overlay):
    merged = boards.fdtoverlay(boards.raspberry_pi_os_dtb(), dtbo(overlay))
    assert parse(serialise(dtoverlay(overlay))).flatten() == merged.flatten()


@pytest.mark.parametrize("overlay", RASPBERRY_PI_OS)
def test_every_parameter_is_tried(overlay):
    tried = {use.parameter.partition("=")[0] for use in uses.uses(overlay)}
    assert tried == set(uses.parameters(overlay))


@pytest.mark.parametrize(("overlay", "use"), USES)
def test_parameter_changes_what_a_driver_reads_and_takes_no_used_pin(overlay, use):
    before = dtoverlay(f"{overlay},{use.first}")
    after = dtoverlay(f"{overlay},{use.first},{use.parameter}")
    assert value_of(before, use) != use.value
    assert value_of(after, use) == use.value

    device = uses.find(after, use.device)
    assert device.enabled
    assert use.property in ("reg", "status") or read_by_driver(device, use.property)
    assert owners.clashes(after) == []


def test_rotate_is_not_what_a_panel_driver_reads():
    assert not read_by_driver(uses.find(dtoverlay("wd-f2440vb"), "panel"), "rotate")


@pytest.mark.parametrize("overlay", RASPBERRY_PI_OS)
def test_any_two_switches_go_together(overlay):
    switches = sorted({use.parameter for use in uses.uses(overlay) if "=" not in use.parameter})
    for pair in itertools.combinations_with_replacement(["rotate=0", *switches], 2):
        assert owners.clashes(dtoverlay(",".join([overlay, *pair]))) == [], pair


@pytest.mark.parametrize("line", [*RASPBERRY_PI_OS, "dm-oled14r-678-spi,spi0-1"])
def test_pins_are_freed_before_they_are_taken_at_run_time(line):
    name, *parameters = line.split(",")
    tree = parse(boards.raspberry_pi_os_dtb())
    for fragment in firmware.steps(tree, parse(dtbo(name)), parameters):
        assert owners.clashes(tree) == [], fragment
    assert uses.find(tree, "panel").enabled


@pytest.mark.parametrize(
    ("parameter", "left"), [("spi0-0", "spidev1"), ("spi0-1", "spidev0")], ids=["cs0", "cs1"]
)
def test_the_other_chip_select_keeps_its_spidev(parameter, left):
    assert dtoverlay(f"dm-oled14r-678-spi,{parameter}").labelled(left).enabled


def test_dsi0_takes_the_panel_from_dsi1():
    tree = dtoverlay("dm-oled14r-678,dsi0")
    assert uses.find(tree, "panel").parent is tree.labelled("dsi0")
    assert not tree.labelled("dsi1").enabled


def test_a_bias_chip_frees_two_pins():
    tree = dtoverlay("mi0900a1t-1,bias-chip")
    assert set(range(28)) - set(owners.pins(tree)) == {11, 26}


@pytest.mark.parametrize("overlay", ["mi0350agt-spi", "wd-f2440vb"])
def test_touch_on_the_connector_turns_on_the_bus_behind_the_multiplexer(overlay):
    tree = dtoverlay(f"{overlay},{uses.touch_on(overlay)}")
    assert uses.find(tree, "touchscreen").parent is tree.labelled("i2c_csi_dsi")
    assert tree.labelled("i2c0if").enabled


@pytest.mark.parametrize("line", ["ct024tn02,touch=off", "mi0350agt,backlight-pwm=off"])
def test_a_switch_that_is_off_changes_nothing(line):
    assert dtoverlay(line).flatten() == dtoverlay(line.partition(",")[0]).flatten()


@pytest.mark.parametrize("overlay", [*MAINLINE, *RASPBERRY_PI_OS])
def test_host_and_panel_agree(overlay):
    tree = boards.mainline(overlay) if overlay in MAINLINE else dtoverlay(overlay)
    panel, nodes = uses.find(tree, "panel"), tree.phandles()
    assert panel.enabled
    assert panel.cells("reset-gpios")[2:] == ([] if "rgb888" in overlay else [uses.LOW])
    if not panel.child("port"):
        assert "dc-gpios" in panel.properties
        return

    (inward,) = panel.child("port").children
    outward = nodes[inward.cells("remote-endpoint")[0]]
    assert nodes[outward.cells("remote-endpoint")[0]] is inward
    host = outward.parent.parent
    assert host.enabled
    if host is tree.labelled("dpi"):
        lines = {"rgb888": range(28), "rgb666-padhi": [*range(10), *range(12, 18), *range(20, 26)]}
        pins = [pin for pin, ((node, _),) in owners.pins(tree).items() if node is host]
        assert sorted(pins) == list(lines[panel.strings("data-mapping")[0]])
    else:
        assert "enforce-video-mode" in panel.properties


@pytest.mark.parametrize("overlay", MAINLINE)
def test_mainline_overlay_has_no_pin_with_two_owners(overlay):
    assert owners.clashes(boards.mainline(overlay)) == []


@pytest.mark.parametrize("overlay", MAINLINE)
def test_mainline_overlay_is_wired_like_its_namesake(overlay):
    namesake = dtoverlay(overlay.removeprefix(f"{MAINLINE_BOARD}-"))
    ours = owners.added_pins(boards.mainline(overlay), boards.mainline_dtb())
    theirs = {pin: (node.name, use) for pin, ((node, use),) in owners.pins(namesake).items()}
    assert set(owners.added_pins(namesake, boards.raspberry_pi_os_dtb())) <= set(ours)
    assert ours == {pin: theirs[pin] for pin in ours}


@pytest.mark.parametrize(
    ("line", "clash"),
    [
        ("wd-f2440vb,reset-gpio=4", "GPIO4: .*dpi"),
        ("wd-f2440vb,touch-gpio=26", "GPIO26: .*dc-gpios"),
        ("wd-f2440vb,dc-gpio=27", r"GPIO27: (\S+) reset-gpios\[0\] and \1 dc-gpios"),
        ("ct024tn02,backlight-gpio=23", r"GPIO23: .*db-gpios\[17\]"),
        ("mi0900a1t-1,backlight-pwm,backlight-pwm-gpio=19", "GPIO19: .*pwm"),
        ("dm-oled14r-678,reset-gpio=14", "GPIO14: .*serial"),
    ],
)
def test_a_pin_with_two_owners_is_found(line, clash):
    (found,) = owners.clashes(dtoverlay(line))
    assert re.match(clash, found)


def test_a_chip_select_with_two_owners_is_found():
    tree = dtoverlay("dm-oled14r-678-spi")
    del tree.labelled("spidev0").properties["status"]
    (found,) = owners.clashes(tree)
    assert re.match("address 0x0 of .*spidev@0 and .*panel@0", found)


def test_a_mainline_serial_port_left_on_is_found():
    tree = boards.mainline(f"{MAINLINE_BOARD}-mi0350agt")
    del tree.labelled("uart1").properties["status"]
    assert sorted(clash.partition(":")[0] for clash in owners.clashes(tree)) == ["GPIO14", "GPIO15"]


def test_spidev_disabled_too_late_is_found():
    tree, overlay = parse(boards.raspberry_pi_os_dtb()), parse(dtbo("dm-oled14r-678-spi"))
    overlay.children.sort(key=lambda node: node.name == "fragment@0")
    assert any([owners.clashes(tree) for _ in firmware.steps(tree, overlay, [])])
    assert owners.clashes(tree) == []
