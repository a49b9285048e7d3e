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

  bench,late-parts:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    items:
      maxItems: 1
    description: Children that appear after the others, in this order and 100 ms apart

  backlight:
    type: object
    additionalProperties: false
    description: Recorded as LED

    properties:
      compatible:
        const: bench,backlight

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

      bench,delay-us:
        description: What each change takes, as on a slow expander

      bench,inverted-lines:
        $ref: /schemas/types.yaml#/definitions/string-array
        description: The pins that have an inverter in front of them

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

      bench,max-command-bytes:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: A command with a longer payload fails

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

  i2c:
    $ref: /schemas/i2c/i2c-controller.yaml#
    unevaluatedProperties: false
    description:
      An adapter that acknowledges every address. In debugfs, each write to
      i2c/reply queues a reply, which reads return from its start until one has
      reached its end; i2c/nacks is the number of messages to leave unanswered.
      Interrupt 0 is the falling edge of a pin that is low while a reply waits.

    properties:
      compatible:
        const: bench,i2c

      interrupt-controller: true

      '#interrupt-cells':
        const: 2

      bench,idle-reply:
        $ref: /schemas/types.yaml#/definitions/uint8-array
        minItems: 1
        maxItems: 512
        description: What a read returns while no reply waits

      bench,interrupt-pin:
        $ref: /schemas/types.yaml#/definitions/string
        description: The module's pin

    required:
      - compatible
      - clock-frequency
      - bench,idle-reply
      - bench,interrupt-pin

  '#address-cells': true

  '#size-cells': true

  ranges: true

  panel:
    type: object
    description: A module that has no control bus

  rgb:
    type: object
    additionalProperties: false
    description:
      A parallel output that follows the panel's mode, first bus format and bus
      flags. Video starts before the panel's prepare and stops after its
      unprepare, as on mxsfb.

    properties:
      compatible:
        const: bench,rgb-output

      port:
        $ref: /schemas/graph.yaml#/properties/port

      bench,bridge-connector:
        type: boolean
        description: drm_bridge_connector makes the connector, not the panel's bridge

      bench,bt656:
        type: boolean
        description: SAV and EAV codes go into the data

      bench,parent-clock-hz:
        description: The clock is this, divided by the nearest whole number

      bench,tied-de:
        $ref: /schemas/types.yaml#/definitions/uint32
        enum: [0, 1]
        description: The board ties the module's DE to this level

      bench,tied-syncs:
        $ref: /schemas/types.yaml#/definitions/uint32
        enum: [0, 1]
        description: The board ties the module's HS and VS to this level

      bench,video-after-prepare:
        type: boolean
        description: Video runs only between the panel's prepare and unprepare, as on vc4

      bench,wiring:
        $ref: /schemas/types.yaml#/definitions/string
        enum: [rgb888, rgb666, rgb666-cpadhi, 8-bit]
        default: rgb888
        description:
          The host's lines that go to the module's colour pins. With 18 of them,
          the two low pins of each colour are grounded; 8 go to the red pins.

    required:
      - compatible
      - port

  spi:
    type: object
    description:
      A bench,spi controller, or the kernel's spi-gpio on the socket's pins. A
      message takes 20 us besides its bits. In debugfs, spi/bus-ns sums that
      time, and spi/busy-ns all that was spent inside the controller.

    properties:
      compatible:
        enum:
          - bench,spi
          - spi-gpio

      bench,chip-select:
        $ref: /schemas/types.yaml#/definitions/string
        description: The module's pin

      bench,max-transfer-bytes:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: A longer transfer fails

      bench,word-sizes:
        $ref: /schemas/types.yaml#/definitions/uint32-array
        minItems: 1
        maxItems: 32
        description: The bits per word that it can send; 8 alone by default

    additionalProperties: true

  te:
    type: object
    additionalProperties: false
    description:
      A GPIO input, recorded as TE, that pulses at 60 Hz and interrupts on the
      rising edge. In debugfs, te/hz changes the rate; 0 is a dead line.

    properties:
      compatible:
        const: bench,te

      gpio-controller: true

      '#gpio-cells':
        const: 2

      bench,while-high:
        $ref: /schemas/types.yaml#/definitions/string
        description: It is quiet while this pin is low

    required:
      - compatible
      - bench,while-high

patternProperties:
  ^bus@:
    $ref: bench,8080-mmio.yaml#

  ^regulator-:
    $ref: /schemas/regulator/regulator.yaml#
    unevaluatedProperties: false

    properties:
      compatible:
        const: bench,rail

      vin-supply: true

      bench,fall-us:
        description: From its disable until the rail falls

      bench,rise-us:
        description: From its enable until the rail rises

    patternProperties:
      ^follower-:
        type: object
        additionalProperties: false
        description:
          A rail or pin that follows this supply, such as another output of a
          bias chip, a divider, a strap or an RC reset. Nothing waits for it but
          the supply's regulator-enable-ramp-delay.

        properties:
          label:
            description: The module's name for it

          bench,level-microvolt:
            description: Left out for a pin

          bench,socket:
            $ref: /schemas/types.yaml#/definitions/phandle
            description: Where it is recorded, if the supply also feeds another module

          bench,fall-us: true
          bench,rise-us: true

        required:
          - label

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
