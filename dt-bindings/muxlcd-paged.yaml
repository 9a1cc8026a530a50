# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/muxlcd/muxlcd-paged.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties that the MC141539 and HT0610 share

maintainers:
  - Muxlcd maintainers <maintainers@users.noreply.muxlcd.example>

description:
  Both chips hold 120 columns in pages of eight rows, make their own LCD
  voltages and take the same commands. Nothing here depends on the bus.

properties:
  contrast:
    maximum: 15
    default: 8

  bias-ratio:
    description: By default 5 at a multiplex ratio of 16, and otherwise 7.
    enum: [5, 7]

  clock-frequency:
    description: The rate that the oscillator's resistor or the external clock sets.
    minimum: 15000
    maximum: 50000
    default: 38400

  motorola,charge-pump:
    description:
      How the LCD supply is made from the logic supply. By default the doubler
      at a multiplex ratio of 16, and otherwise the tripler.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [tripler, doubler, "off"]

  motorola,no-regulator:
    description:
      The chip's voltage regulator is off, and with it contrast control and
      temperature compensation.
    type: boolean

  motorola,external-divider:
    description: The board supplies the bias levels VLL2 to VLL6.
    type: boolean

  motorola,external-contrast:
    description: The board sets the contrast, and the contrast register is off.
    type: boolean

  motorola,external-clock:
    description: The board feeds a clock into OSC2.
    type: boolean

  motorola,temperature-grade:
    description:
      Grades 0 to 3 lower the LCD voltage by 0, 0.18, 0.22 and 0.35 percent per
      kelvin.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0
    maximum: 3
    default: 0

  reverse-columns:
    description: The glass's leftmost column is on its highest SEG pin.
    type: boolean

  reverse-rows:
    description: The glass's top row is on COM31.
    type: boolean

  columns:
    description:
      The SEG pins that a narrow glass is on. The two numbers add up to 120 at
      most. By default all 120 pins.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    items:
      - description: The lowest SEG pin
        minimum: 0
        maximum: 119
      - description: The number of columns
        minimum: 1
        maximum: 120

  start-line:
    description:
      The RAM row that COM0 shows. It is for a glass whose top row is on another
      COM pin.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 31
    default: 0

  annunciators:
    description: The icons on the chip's four static outputs, which become LEDs.
    type: object
    additionalProperties: false

    properties:
      '#address-cells':
        const: 1

      '#size-cells':
        const: 0

    required:
      - '#address-cells'
      - '#size-cells'

    patternProperties:
      '^led@[0-3]$':
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          reg:
            minimum: 0
            maximum: 3

        required:
          - reg

allOf:
  - $ref: muxlcd-common.yaml#

  # With the register off, only the supply can set the contrast.
  - if:
      required:
        - contrast
      anyOf:
        - required:
            - motorola,external-contrast
        - required:
            - motorola,no-regulator
    then:
      required:
        - vlcd-range-microvolt

  # The scroll is specified only for all 32 rows, in their own order.
  - if:
      anyOf:
        - required:
            - reverse-rows
        - properties:
            multiplex-ratio:
              const: 16
          required:
            - multiplex-ratio
    then:
      properties:
        start-line:
          const: 0

dependentSchemas:
  # Contrast control and temperature compensation are parts of the regulator.
  motorola,no-regulator:
    properties:
      motorola,external-contrast: false
      motorola,temperature-grade:
        const: 0

  # With the register on, the supply must not set it too.
  vlcd-range-microvolt:
    anyOf:
      - required:
          - motorola,external-contrast
      - required:
          - motorola,no-regulator

  # The charge pump and an outside supply would drive the same pin.
  vlcd-supply:
    properties:
      motorola,charge-pump:
        const: "off"
    required:
      - motorola,charge-pump

  linux,console:
    properties:
      columns:
        items:
          - minimum: 0
          - minimum: 8

additionalProperties: true
