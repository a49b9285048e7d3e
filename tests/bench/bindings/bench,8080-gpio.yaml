# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/bench,8080-gpio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: 8080 bus on GPIOs of the panel test bench

maintainers:
  - drm-panels developers <dri-devel@lists.freedesktop.org>

description:
  A GPIO controller that does not sleep. Lines 0 to 17 are DB0 to DB17, 18 is
  RS, 19 NWR, 20 NRD and 21 NCS. A line is pulled low until it is driven, so a
  board that ties NCS low just leaves it out. A socket has one 8080 bus at most.

properties:
  compatible:
    const: bench,8080-gpio

  gpio-controller: true

  '#gpio-cells':
    const: 2

  bench,delay-ns:
    description: What each operation takes, as on a slow expander
    default: 0
    maximum: 1000000

  bench,nrd-tied:
    type: boolean
    description: The board ties NRD to the module's logic supply, and cannot read

  bench,read-values:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: What the module puts on DB17 to DB0, read after read, over and over
    minItems: 1
    maxItems: 8

required:
  - compatible
  - gpio-controller
  - '#gpio-cells'

additionalProperties: false

examples:
  - |
    gpio-8080 {
        compatible = "bench,8080-gpio";
        gpio-controller;
        #gpio-cells = <2>;
        bench,read-values = <0x47>;
    };
...
