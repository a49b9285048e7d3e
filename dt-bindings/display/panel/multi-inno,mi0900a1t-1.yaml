# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/panel/multi-inno,mi0900a1t-1.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Multi-Inno MI0900A1T-1 9" TFT module

maintainers:
  - drm-panels developers <dri-devel@lists.freedesktop.org>

description: |
  A module of 800x480 pixels with a 24-bit parallel RGB input. The board makes
  all five of its rails. Rails that one bias chip sequences by itself name the
  same regulator, and a rail that merely follows another may be left out.

  Each control pin is either on a GPIO or strapped. A strapped pin is not
  described.

allOf:
  - $ref: panel-dpi-common.yaml#

properties:
  compatible:
    const: multi-inno,mi0900a1t-1

  dvdd-supply:
    description: Logic supply, 3.0 V to 3.6 V

  vgl-supply:
    description: Gate-off voltage, -5.7 V to -4.3 V

  avdd-supply:
    description: Analogue supply, 10.2 V to 10.6 V

  vgh-supply:
    description: Gate-on voltage, 16.3 V to 17.7 V

  vcom-supply:
    description: Common voltage, 3.2 V to 5.2 V, trimmed for each module

  reset-gpios:
    maxItems: 1
    description: The RESET pin, active low

  mode-gpios:
    maxItems: 1
    description: The MODE pin, active high for DE mode

  dither-gpios:
    maxItems: 1
    description: The DITHB pin, active low for dithering

  updn-gpios:
    maxItems: 1
    description: The U/D pin, active high for a scan from bottom to top

  shlr-gpios:
    maxItems: 1
    description: The L/R pin, active high for a scan from left to right

  multi-inno,sync-mode:
    type: boolean
    description:
      HS and VS are wired to the display controller, and DE is grounded.
      Otherwise DE is wired, and HS and VS are pulled high.

  multi-inno,dithering:
    type: boolean
    description: The module dithers the two lowest bits of each colour.

  backlight: true
  data-mapping: true
  flip-horizontal: true
  flip-vertical: true
  panel-timing: true
  port: true
  rotation: true

required:
  - compatible
  - dvdd-supply
  - port

dependencies:
  flip-horizontal: [ shlr-gpios ]
  flip-vertical: [ updn-gpios ]
  multi-inno,dithering: [ dither-gpios ]
  multi-inno,sync-mode: [ mode-gpios ]

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    panel {
        compatible = "multi-inno,mi0900a1t-1";
        dvdd-supply = <&reg_3v3>;
        vgl-supply = <&reg_vgl>;
        avdd-supply = <&reg_avdd>;
        vgh-supply = <&reg_vgh>;
        vcom-supply = <&reg_vcom>;
        reset-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
        updn-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
        shlr-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>;
        backlight = <&backlight>;
        data-mapping = "rgb666";

        port {
            panel_in: endpoint {
                remote-endpoint = <&dpi_out>;
            };
        };
    };

...
