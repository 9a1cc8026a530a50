# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/muxlcd/muxlcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of every multiplexed LCD controller

maintainers:
  - Muxlcd maintainers <maintainers@users.noreply.muxlcd.example>

description:
  What a node may say whatever its chip and bus. Each chip's schema narrows the
  ranges and gives the defaults that depend on the chip.

allOf:
  - $ref: /schemas/display/panel/panel-common.yaml#

properties:
  label:
    description: The display's name. By default lcd0, lcd1 and so on.
    pattern: '^[A-Za-z0-9][A-Za-z0-9_-]{0,30}$'

  multiplex-ratio:
    description: The number of rows driven.
    $ref: /schemas/types.yaml#/definitions/uint32

  bias-ratio:
    description: The n of the glass's 1/n bias.
    $ref: /schemas/types.yaml#/definitions/uint32

  contrast:
    description: The contrast at start-up.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0
    maximum: 15
    default: 8

  width-mm:
    minimum: 1
    maximum: 10000

  height-mm:
    minimum: 1
    maximum: 10000

  rotation: true
  backlight: true

  invert:
    description: Dark pixels drive their segments, instead of bright ones.
    type: boolean

  linux,console:
    description:
      The framebuffer console may take this display. The picture must have at
      least 8 rows and 8 columns.
    type: boolean

  vdd-supply:
    description: The logic supply.

  vlcd-supply:
    description: The supply that drives the glass.

  vlcd-range-microvolt:
    description:
      Makes vlcd-supply the contrast control, where no contrast register is in
      use. The first voltage must be below the second.
    items:
      - description: The voltage at contrast 0
      - description: The voltage at contrast 15

  bus-delay-ns:
    description:
      Added to every setup, pulse and hold time, for long wires and level
      shifters.
    minimum: 0
    maximum: 1000000
    default: 0

  refresh-interval-ms:
    description:
      How often settings and picture are sent again, for noisy places. By
      default they never are.
    minimum: 10
    maximum: 86400000

dependencies:
  vlcd-range-microvolt: [ vlcd-supply ]

additionalProperties: true
