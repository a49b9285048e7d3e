# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/panel/panel-dpi-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of parallel RGB panels

maintainers:
  - drm-panels developers <dri-devel@lists.freedesktop.org>

description:
  For panels that accept a range of timings, and whose colour lines a board can
  wire in more than one way.

select: false

allOf:
  - $ref: panel-common.yaml#

properties:
  data-mapping:
    description: |
      Which of the display controller's data lines carry the colours. The
      default is the first of these that the panel has enough inputs for.

                      red      green    blue
        rgb888        D23-D16  D15-D8   D7-D0
        rgb666        D17-D12  D11-D6   D5-D0
        rgb666-padhi  D21-D16  D13-D8   D5-D0

      On a panel with 24 inputs, six lines go to the upper six inputs of each
      colour, and the lower two are grounded.
    enum:
      - rgb888
      - rgb666
      - rgb666-padhi

  panel-timing:
    description:
      Replaces the panel's typical timing. It must lie within the limits in the
      panel's datasheet. Polarities that are left out are the panel's own.

additionalProperties: true

...
