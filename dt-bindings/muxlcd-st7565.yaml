# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/muxlcd/muxlcd-st7565.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties that the ST7565R, ST7567 and UC1701X share

maintainers:
  - Muxlcd maintainers <maintainers@users.noreply.muxlcd.example>

description:
  These chips drive up to 132 x 64 dots and a line of icons, and take the same
  commands. They sit on their own serial port, or with their 8-bit bus on GPIOs.

properties:
  reg:
    maxItems: 1

  spi-cpha: true
  spi-cpol: true

  data-gpios:
    description: D0 to D7, in that order.
    minItems: 8
    maxItems: 8

  dc-gpios:
    description: A0 or CD, asserted for data.
    maxItems: 1

  strobe-gpios:
    description: E of a 6800 bus, active high, or /WR of an 8080 bus, active low.
    maxItems: 1

  rw-gpios:
    description: R/W of a 6800 bus. Without it, the pin is tied low.
    maxItems: 1

  enable-gpios:
    description: The select of the 8-bit bus, active low. Without it, the pin is tied low.
    maxItems: 1

  reset-gpios:
    description: The reset, active low. Without it, the board resets the chip at power-on.
    maxItems: 1

  contrast:
    description:
      The driver stops at the chip's voltage limit, with a warning.
    maximum: 63

  multiplex-ratio:
    description:
      The duty that the chip's pins select. The last line is the icon line. At
      33, 49, 53 and 55, the contrast is 21, 32, 35 and 36 by default, and the
      regulator ratio is 3 at 33 and otherwise 4.
    enum: [33, 49, 53, 55, 65]
    default: 65

  bias-ratio:
    description: By default the higher of the duty's two, but 7 on an ST7567A at 65.
    minimum: 5
    maximum: 9

  columns:
    description:
      The SEG pins that the glass is on. The two numbers add up to 132 at most.
      By default <0 128>.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    items:
      - description: The lowest SEG pin, counted from 0
        maximum: 131
      - description: The number of columns
        minimum: 1
        maximum: 132

  reverse-columns:
    description: The glass's leftmost column is on its highest SEG pin.
    type: boolean

  reverse-rows:
    description: The glass's top row is on its highest COM pin.
    type: boolean

  start-line:
    description:
      The RAM row at which the scan starts, as in command 0x40 + n. It is for a
      glass whose top row is not on the first COM pin.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63
    default: 0

  frame-rate-hz:
    description: The rate at which the chip scans. By default that of its own oscillator.
    minimum: 10
    maximum: 1000

  vlcd-range-microvolt: false

dependencies:
  spi-cpha: [ spi-cpol ]
  spi-cpol: [ spi-cpha ]

dependentSchemas:
  linux,console:
    properties:
      columns:
        items:
          - minimum: 0
          - minimum: 8

allOf:
  - $ref: muxlcd-common.yaml#

  - if:
      properties:
        multiplex-ratio:
          enum: [65]
    then:
      properties:
        bias-ratio:
          enum: [7, 9]

  - if:
      properties:
        multiplex-ratio:
          enum: [49, 53, 55]
      required:
        - multiplex-ratio
    then:
      properties:
        bias-ratio:
          enum: [6, 8]

  - if:
      properties:
        multiplex-ratio:
          enum: [33]
      required:
        - multiplex-ratio
    then:
      properties:
        bias-ratio:
          enum: [5, 6]

  - if:
      required:
        - reg
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      properties:
        data-gpios: false
        enable-gpios: false
        rw-gpios: false
        strobe-gpios: false
    else:
      properties:
        spi-cpha: false
        spi-cpol: false
        spi-max-frequency: false
      required:
        - data-gpios
        - dc-gpios
        - strobe-gpios

additionalProperties: true
