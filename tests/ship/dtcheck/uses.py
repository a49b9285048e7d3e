# SPDX-License-Identifier: GPL-2.0-only
"""A use of each parameter of each Raspberry Pi OS overlay, and what it has to change."""

from dataclasses import dataclass

from .boards import dtbo
from .tree import Node, parse

# A cell that points at a node: a label of the base, or the name of a rail or a device
Value = list[int | str] | str | None


@dataclass
class Use:
    """After the parameters in @first, @parameter gives a device's property this value."""

    parameter: str
    device: str
    property: str
    value: Value
    first: str = ""


HIGH, LOW, OPEN_DRAIN, FALLING = 0, 1, 6, 2

# A free pin, and the parameters that free it
SPARE = {
    "dm-oled14r-678": (17, ""),
    "dm-oled14r-678-spi": (17, ""),
    "mi0350agt": (19, ""),
}
BACKLIGHT_PIN = (18, "no-backlight")

# What a pin parameter moves: the device, the property and the GPIO's flags
PINS = {
    "reset-gpio": ("panel", "reset-gpios", LOW),
    "enable-gpio": ("panel", "enable-gpios", HIGH),
    "dc-gpio": ("panel", "dc-gpios", HIGH),
    "te-gpio": ("panel", "te-gpios", HIGH),
    "wr-gpio": ("panel", "wr-gpios", LOW),
    "cs-gpio": ("spi-gpio", "cs-gpios", LOW),
    "sck-gpio": ("spi-gpio", "sck-gpios", HIGH),
    "mosi-gpio": ("spi-gpio", "mosi-gpios", HIGH),
    "power-gpio": ("regulator-panel", "gpio", HIGH),
    **{
        f"{rail}-gpio": (f"regulator-panel-{rail}", "gpio", HIGH)
        for rail in ("vddio", "vbat", "dvdd", "vgl", "avdd", "vgh")
    },
    "touch-reset-gpio": ("touchscreen", "reset-gpios", LOW),
    "touch-sda-gpio": ("i2c-touch", "sda-gpios", OPEN_DRAIN),
    "touch-scl-gpio": ("i2c-touch", "scl-gpios", OPEN_DRAIN),
}


def parameters(overlay: str) -> list[str]:
    return list(parse(dtbo(overlay)).at("/__overrides__").properties)


def touch_on(overlay: str) -> str:
    return "start-byte-id=0,touch-gpio=26" if overlay == "wd-f2440vb" else "touch"


def all_uses(overlay: str) -> list[Use]:
    pin, free = SPARE.get(overlay, BACKLIGHT_PIN)
    touch, pwm = touch_on(overlay), "backlight-pwm"
    off_19 = {"mi0900a1t-1": "avdd-gpio=18", "mi0350agt": ""}.get(overlay, "cs-gpio=18")
    pins = PINS | ({"cs-gpio": ("panel", "cs-gpios", LOW)} if overlay == "ct024tn02" else {})

    def first(key: str) -> str:
        return f"{free},{touch}" if key.startswith("touch") else free

    return [
        *(
            Use(f"{key}={pin}", device, name, ["gpio", pin, flags], first(key))
            for key, (device, name, flags) in pins.items()
        ),
        Use("rotate=270", "panel", "rotation", [270]),
        Use("hflip", "panel", "flip-horizontal", []),
        Use("vflip", "panel", "flip-vertical", []),
        Use("speed=500000", "panel", "spi-max-frequency", [500000]),
        Use("spi0-1", "panel", "reg", [1]),
        Use("spi0-0", "panel", "reg", [0], "spi0-1"),
        Use("dsi0", "dsi0", "status", "okay"),
        Use("rgb888", "panel", "format", "r8g8b8"),
        Use("de-mode", "panel", "multi-inno,de-mode", []),
        Use("override-sel", "panel", "multi-inno,override-sel", []),
        Use("start-byte-id=1", "panel", "himax,start-byte-id", [1]),
        Use("start-byte-id=0", "panel", "dc-gpios", None),
        Use("bias-chip", "panel", "vgl-supply", ["regulator-panel-avdd"]),
        Use("bias-chip", "panel", "vgh-supply", ["regulator-panel-avdd"]),
        *(
            Use("rise-us=3000", f"regulator-panel-{rail}", "startup-delay-us", [3000])
            for rail in ("dvdd", "vgl", "avdd", "vgh")
        ),
        Use("backlight-gpio=27", "backlight", "gpios", ["gpio", 27, HIGH], "reset-gpio=18"),
        Use("no-backlight", "panel", "backlight", None),
        Use("no-backlight", "panel", "backlight", None, pwm),
        Use(pwm, "backlight", "pwms", ["pwm", 0, 200000, 0]),
        Use("backlight-pwm-chan=2", "backlight", "pwms", ["pwm", 2, 200000, 0], pwm),
        Use("backlight-pwm-gpio=19", "panel-backlight-pins", "brcm,pins", [19], f"{pwm},{off_19}"),
        Use("backlight-def-brightness=9", "backlight", "default-brightness-level", [9], pwm),
        Use("touch", "touchscreen", "interrupts", [26, FALLING]),
        Use(f"touch-gpio={pin}", "touchscreen", "interrupts", [pin, FALLING], free),
        Use(f"touch-gpio={pin}", "panel-touch-pins", "brcm,pins", [pin], free),
        Use("touch-addr=0x1c", "touchscreen", "reg", [0x1C], touch),
        Use("xohms=400", "touchscreen", "ti,x-plate-ohms", [400], touch),
        Use("invx", "touchscreen", "touchscreen-inverted-x", None, touch),
        Use("invy", "touchscreen", "touchscreen-inverted-y", None, touch),
        Use("swapxy", "touchscreen", "touchscreen-swapped-x-y", [], touch),
    ]


def uses(overlay: str) -> list[Use]:
    known = parameters(overlay)
    return [use for use in all_uses(overlay) if use.parameter.partition("=")[0] in known]


def find(root: Node, name: str) -> Node | None:
    """A label of the base, or else the node that the overlay added under this name."""
    if name in ("gpio", "pwm", "dsi0"):
        return root.labelled(name)
    if name == "spi-gpio":
        return root.child("spi")
    nodes = [node for node in root.walk() if node.name.partition("@")[0] == name]
    if len(nodes) > 1:
        raise LookupError(f"{len(nodes)} nodes are called {name}")
    return nodes[0] if nodes else None
