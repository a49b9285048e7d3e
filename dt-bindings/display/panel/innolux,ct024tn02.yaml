# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/panel/innolux,ct024tn02.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Innolux CT024TN02 LCD module

maintainers:
  - drm-panels developers <dri-devel@lists.freedesktop.org>

description:
  A TFT module of 240x320 pixels with a Himax HX8347-A controller, which holds
  the frame. Commands and pixels come on an 8080 bus (MIPI DBI Type B) of 18 bits.
  That is either a memory controller's bus of 32 bits, with DB17 to DB0 on its
  lowest data lines and RS on an address line, or made of GPIOs.

allOf:
  - $ref: panel-common.yaml#
  - if:
      required:
        - reg
    then:
      $ref: /schemas/memory-controllers/mc-peripheral-props.yaml#

properties:
  compatible:
    const: innolux,ct024tn02

  reg:
    items:
      - description: A 32-bit word whose address takes RS low
      - description: A 32-bit word whose address takes RS high

  db-gpios:
    minItems: 18
    maxItems: 18
    description: The pins DB0 to DB17, in that order

  dc-gpios:
    maxItems: 1
    description: The RS pin, low for an index and high for data

  wr-gpios:
    maxItems: 1
    description: The NWR pin, active low

  rd-gpios:
    maxItems: 1
    description: The NRD pin, active low. Without it, NRD is tied to VDD.

  cs-gpios:
    maxItems: 1
    description: The NCS pin, active low. Without it, NCS is tied to ground.

  reset-gpios:
    maxItems: 1
    description: The NRES pin, active low

  write-only:
    type: boolean
    description:
      The module cannot be read, because NRD is not wired to the memory controller
      or the data lines pass through a one-way buffer.

  vdd-supply:
    description: Logic supply, 2.7 V to 3.0 V

  vci-supply:
    description: Analogue supply, 2.7 V to 3.0 V

  backlight: true
  rotation: true

required:
  - compatible
  - reset-gpios
  - vdd-supply
  - vci-supply

oneOf:
  - required:
      - reg
  - required:
      - db-gpios

dependencies:
  db-gpios: [ dc-gpios, wr-gpios ]
  dc-gpios: [ db-gpios ]
  wr-gpios: [ db-gpios ]
  rd-gpios: [ db-gpios ]
  cs-gpios: [ db-gpios ]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display@60000000 {
        compatible = "innolux,ct024tn02";
        reg = <0x60000000 4>, <0x60000004 4>;
        vdd-supply = <&reg_2v8>;
        vci-supply = <&reg_2v8>;
        reset-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
        backlight = <&backlight>;
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "innolux,ct024tn02";
        db-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>, <&gpio 1 GPIO_ACTIVE_HIGH>,
                   <&gpio 2 GPIO_ACTIVE_HIGH>, <&gpio 3 GPIO_ACTIVE_HIGH>,
                   <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                   <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>,
                   <&gpio 8 GPIO_ACTIVE_HIGH>, <&gpio 9 GPIO_ACTIVE_HIGH>,
                   <&gpio 10 GPIO_ACTIVE_HIGH>, <&gpio 11 GPIO_ACTIVE_HIGH>,
                   <&gpio 12 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                   <&gpio 14 GPIO_ACTIVE_HIGH>, <&gpio 15 GPIO_ACTIVE_HIGH>,
                   <&gpio 16 GPIO_ACTIVE_HIGH>, <&gpio 17 GPIO_ACTIVE_HIGH>;
        dc-gpios = <&gpio 18 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 19 GPIO_ACTIVE_LOW>;
        rd-gpios = <&gpio 20 GPIO_ACTIVE_LOW>;
        cs-gpios = <&gpio 21 GPIO_ACTIVE_LOW>;
        reset-gpios = <&gpio 22 GPIO_ACTIVE_LOW>;
        vdd-supply = <&reg_2v8>;
        vci-supply = <&reg_2v8>;
        backlight = <&backlight>;
        rotation = <90>;
    };

...
