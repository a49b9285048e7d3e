# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/bench,socket.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Socket of the panel test bench

maintainers:
  - drm-panels developers <dri-devel@lists.freedesktop.org>

description:
  The virtual pins, rails and hosts that one display module is wired to. The
  node's name is the name of its trace and of its DRM driver.

properties:
  compatible:
    const: bench,socket

  model:
    description: The module, as panelcheck knows it

  gpio:
    type: object
    additionalProperties: false

    properties:
      compatible:
        const: bench,gpio

      gpio-controller: true

      '#gpio-cells':
        const: 2

      gpio-line-names:
        description: The module's pin for each line

    patternProperties:
      -hog$:
        type: object
        required:
          - gpio-hog

    required:
      - compatible
      - gpio-controller
      - '#gpio-cells'
      - gpio-line-names

  dsi:
    $ref: /schemas/display/dsi-controller.yaml#
    unevaluatedProperties: false

    properties:
      compatible:
        const: bench,dsi-host

      port:
        $ref: /schemas/graph.yaml#/properties/port

      bench,bridge-connector:
        type: boolean
        description: drm_bridge_connector makes the connector, not the panel's bridge

      bench,first-frame-delay-ms:
        description: Added to the wait for the first frame in command mode

      bench,video-after-enable:
        type: boolean
        description: Video starts after the panel's enable, and no command passes while it runs

      bench,video-only:
        type: boolean
        description: A peripheral in command mode cannot attach

    required:
      - compatible
      - port

  gpio-8080:
    $ref: bench,8080-gpio.yaml#

  '#address-cells': true

  '#size-cells': true

  ranges: true

patternProperties:
  ^bus@:
    $ref: bench,8080-mmio.yaml#

  ^regulator-:
    $ref: /schemas/regulator/regulator.yaml#
    unevaluatedProperties: false

    properties:
      compatible:
        const: bench,rail

    required:
      - compatible
      - regulator-name
      - regulator-min-microvolt
      - regulator-max-microvolt

required:
  - compatible
  - model

additionalProperties: false

...
