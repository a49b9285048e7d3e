# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/panel/displaymodule,dm-oled14r-678.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: DisplayModule DM-OLED14R-678 round AMOLED module

maintainers:
  - drm-panels developers <dri-devel@lists.freedesktop.org>

description:
  A round 1.39" AMOLED module of 454x454 pixels, with a Raydium RM69330
  controller on one MIPI DSI data lane or on 4-wire SPI. Its logic runs at 1.8 V.

properties:
  compatible:
    const: displaymodule,dm-oled14r-678

  reg:
    maxItems: 1
    description: DSI virtual channel, or SPI chip select

  vddio-supply:
    description: Interface supply, 1.65 V to 1.95 V

  vbat-supply:
    description: AMOLED supply, 2.9 V to 4.8 V

  reset-gpios:
    maxItems: 1
    description: The XRES pin, active low

  enable-gpios:
    maxItems: 1
    description: The VCI_EN pin, active high. Omit it if the pin is tied high.

  dc-gpios:
    maxItems: 1
    description:
      The DCX pin, low for a command and high for data. It is present if, and
      only if, the module is on SPI.

  format:
    description: The format of pixels on SPI
    enum:
      - r5g6b5
      - r8g8b8
    default: r5g6b5

  spi-max-frequency:
    maximum: 50000000

  enforce-video-mode: true
  flip-horizontal: true
  flip-vertical: true
  port: true
  rotation: true
  te-gpios: true

required:
  - compatible
  - reg
  - vddio-supply
  - vbat-supply
  - reset-gpios

allOf:
  - $ref: panel-common.yaml#
  - if:
      required:
        - dc-gpios
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      properties:
        enforce-video-mode: false
        port: false
    else:
      properties:
        format: false
        spi-max-frequency: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    dsi {
        #address-cells = <1>;
        #size-cells = <0>;

        panel@0 {
            compatible = "displaymodule,dm-oled14r-678";
            reg = <0>;
            vddio-supply = <&reg_1v8>;
            vbat-supply = <&reg_3v3>;
            reset-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
            enable-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;

            port {
                panel_in: endpoint {
                    remote-endpoint = <&dsi_out>;
                };
            };
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        panel@0 {
            compatible = "displaymodule,dm-oled14r-678";
            reg = <0>;
            spi-max-frequency = <48000000>;
            vddio-supply = <&reg_1v8>;
            vbat-supply = <&reg_3v3>;
            reset-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
            enable-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
            dc-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>;
            te-gpios = <&gpio 7 GPIO_ACTIVE_HIGH>;
            rotation = <90>;
        };
    };

...
