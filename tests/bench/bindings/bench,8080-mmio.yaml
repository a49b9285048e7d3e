# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/bench,8080-mmio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Memory-mapped 8080 bus of the panel test bench

maintainers:
  - drm-panels developers <dri-devel@lists.freedesktop.org>

description: |
  A memory controller that turns each 32-bit access to its range into one strobe,
  with bits 17 to 0 on DB17 to DB0. It sees the accessors that mmio-tap.h lists.

  QEMU's virt machine has 32 unused slots of 0x200 bytes from 0x0a000000 on, and
  each socket of a boot needs its own. The socket must pass addresses through,
  with an empty ranges and the cell counts of the root, which are 2 and 2 there.
  A socket has one 8080 bus at most.

properties:
  compatible:
    const: bench,8080-mmio

  '#address-cells':
    const: 1

  '#size-cells':
    const: 1

  ranges:
    maxItems: 1

  bench,rs-address-line:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The bit of the offset into the range that drives RS
    default: 2
    minimum: 2
    maximum: 8

  bench,write-cycle-ns:
    default: 100
    maximum: 1000000

  bench,read-cycle-ns:
    default: 450
    maximum: 1000000

  bench,read-values:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      What reads return, in turn, over and over. Bits above 17 stand for lines
      that float.
    minItems: 1
    maxItems: 8

patternProperties:
  '@[0-9a-f]+$':
    type: object
    description: The module

required:
  - compatible
  - '#address-cells'
  - '#size-cells'
  - ranges

additionalProperties: false

examples:
  - |
    socket {
        compatible = "bench,socket";
        model = "ct024tn02";
        #address-cells = <1>;
        #size-cells = <1>;
        ranges;

        bus@a000000 {
            compatible = "bench,8080-mmio";
            #address-cells = <1>;
            #size-cells = <1>;
            ranges = <0 0x0a000000 0x200>;
            bench,read-values = <0x47>;

            display@0 {
                reg = <0 4>, <4 4>;
            };
        };
    };
...
