# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/input/touchscreen/parade,tma525b.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Parade TMA525B touchscreen controller

maintainers:
  - drm-panels developers <dri-devel@lists.freedesktop.org>

description:
  A capacitive touch controller on I2C, found on small round displays such as
  the DisplayModule DM-OLED14R-678. Its firmware sets the address, usually 0x24,
  and the range and direction of the coordinates.

allOf:
  - $ref: touchscreen.yaml#

properties:
  compatible:
    const: parade,tma525b

  reg:
    maxItems: 1

  interrupts:
    maxItems: 1
    description: The EINT pin, which falls when there is a report

  vcc-supply:
    description: 2.8 V to 3.3 V

  reset-gpios:
    maxItems: 1
    description: The RST pin, active low

required:
  - compatible
  - reg
  - interrupts
  - vcc-supply
  - reset-gpios
  - touchscreen-size-x
  - touchscreen-size-y

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/interrupt-controller/irq.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        touchscreen@24 {
            compatible = "parade,tma525b";
            reg = <0x24>;
            interrupt-parent = <&gpio>;
            interrupts = <8 IRQ_TYPE_EDGE_FALLING>;
            vcc-supply = <&reg_3v3>;
            reset-gpios = <&gpio 9 GPIO_ACTIVE_LOW>;
            panel = <&panel>;
            touchscreen-size-x = <454>;
            touchscreen-size-y = <454>;
            touchscreen-inverted-x;
            touchscreen-inverted-y;
        };
    };

...
