# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/panel/multi-inno,mi0350agt.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Multi-Inno MI0350AGT 3.5" TFT module

maintainers:
  - drm-panels developers <dri-devel@lists.freedesktop.org>

description: |
  A module of 320x240 pixels with a Himax HX8238-D controller, which takes
  video in one of eight formats. Its SPI port is optional: the node is a child
  of the SPI controller only if the board connects it.

  Each control pin is either on a GPIO or strapped. A strapped pin is not
  described.

properties:
  compatible:
    const: multi-inno,mi0350agt

  reg:
    maxItems: 1

  power-supply:
    description: VCC, 2.6 V to 3.6 V

  reset-gpios:
    maxItems: 1
    description: The /RESET pin, active low

  sel0-gpios:
    maxItems: 1
    description: The SEL0 pin, active high

  sel1-gpios:
    maxItems: 1
    description: The SEL1 pin, active high

  sel2-gpios:
    maxItems: 1
    description: The SEL2 pin, active high

  multi-inno,input-format:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The video that the board sends. The values are in the order of SEL[2:0].
      CCIR601 A has Cr first and B has Cb first; the number is the pixels in a
      line.
    enum:
      - parallel-rgb
      - serial-rgb
      - ccir656-640
      - ccir656-720
      - ccir601-a-640
      - ccir601-a-720
      - ccir601-b-720
      - ccir601-b-640
    default: parallel-rgb

  multi-inno,tv-standard:
    $ref: /schemas/types.yaml#/definitions/string
    description: A field, or an RGB frame, has 240 lines in NTSC and 288 in PAL.
    enum: [ ntsc, pal ]
    default: ntsc

  multi-inno,de-mode:
    type: boolean
    description:
      DE is wired to the display controller, as well as both syncs. Otherwise
      it is grounded.

  multi-inno,override-sel:
    type: boolean
    description:
      The SEL pins float, or are strapped for another format than
      multi-inno,input-format.

  spi-cpha: true
  spi-cpol: true

  spi-max-frequency:
    maximum: 16666666

  backlight: true
  data-mapping: true
  flip-horizontal: true
  flip-vertical: true
  panel-timing: true
  port: true
  rotation: true

required:
  - compatible
  - power-supply
  - port

dependencies:
  flip-horizontal: [ reg ]
  flip-vertical: [ reg ]
  multi-inno,override-sel: [ reg ]
  spi-cpha: [ spi-cpol ]
  spi-cpol: [ spi-cpha ]

allOf:
  - $ref: panel-dpi-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  - if:
      properties:
        multi-inno,input-format:
          not:
            const: parallel-rgb
      required:
        - multi-inno,input-format
    then:
      properties:
        data-mapping: false
  - if:
      properties:
        multi-inno,input-format:
          pattern: ^ccir
      required:
        - multi-inno,input-format
    then:
      properties:
        multi-inno,de-mode: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    panel {
        compatible = "multi-inno,mi0350agt";
        power-supply = <&reg_3v3>;
        reset-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
        backlight = <&backlight>;

        port {
            endpoint {
                remote-endpoint = <&dpi_out>;
            };
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        panel@0 {
            compatible = "multi-inno,mi0350agt";
            reg = <0>;
            spi-max-frequency = <1000000>;
            spi-cpha;
            spi-cpol;
            power-supply = <&reg_3v3>;
            reset-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
            backlight = <&backlight>;
            multi-inno,input-format = "serial-rgb";
            multi-inno,override-sel;
            flip-horizontal;

            port {
                endpoint {
                    remote-endpoint = <&dpi_out>;
                };
            };
        };
    };

...
