# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/panel/wintek,wd-f2440vb.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Wintek WD-F2440VB transflective LCD module

maintainers:
  - drm-panels developers <dri-devel@lists.freedesktop.org>

description:
  A TFT module of 240x400 pixels with a Himax HX8352-B controller. Pixels come
  on an 18-bit RGB bus, and registers on a write-only serial port in SPI mode 3.
  Either the A0 pin or a start byte tells a register's index from its value.

allOf:
  - $ref: panel-dpi-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  - if:
      required:
        - dc-gpios
    then:
      properties:
        himax,start-byte-id: false

properties:
  compatible:
    const: wintek,wd-f2440vb

  reg:
    maxItems: 1

  spi-max-frequency:
    maximum: 10000000

  vdd-supply:
    description: Interface supply, 2.9 V to 3.3 V

  vci-supply:
    description: Analogue supply, 2.9 V to 3.3 V

  reset-gpios:
    maxItems: 1
    description: The XRES pin, active low

  dc-gpios:
    maxItems: 1
    description:
      The A0 pin, low for an index and high for a value. Without it, each
      transfer begins with a start byte.

  himax,start-byte-id:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The level of the controller's ID strap, which the start byte has to match.
      It is not the module's ID pin.
    enum: [0, 1]
    default: 0

  backlight: true
  data-mapping: true
  flip-horizontal: true
  flip-vertical: true
  panel-timing: true
  port: true
  rotation: true
  spi-cpha: true
  spi-cpol: true

required:
  - compatible
  - reg
  - spi-max-frequency
  - vdd-supply
  - vci-supply
  - reset-gpios
  - port

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        panel@0 {
            compatible = "wintek,wd-f2440vb";
            reg = <0>;
            spi-max-frequency = <10000000>;
            spi-cpha;
            spi-cpol;
            vdd-supply = <&reg_3v0>;
            vci-supply = <&reg_3v0>;
            reset-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
            dc-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
            backlight = <&backlight>;

            port {
                panel_in: endpoint {
                    remote-endpoint = <&rgb_out>;
                };
            };
        };
    };

...
