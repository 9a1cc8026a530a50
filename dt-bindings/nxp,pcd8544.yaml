# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/muxlcd/nxp,pcd8544.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCD8544 LCD controller

maintainers:
  - Muxlcd maintainers <maintainers@users.noreply.muxlcd.example>

description:
  Drives 84 x 48 dots from SPI with a data/command line, as on the display of
  the Nokia 5110.

allOf:
  - $ref: muxlcd-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

properties:
  compatible:
    const: nxp,pcd8544

  reg:
    maxItems: 1

  spi-cpha: true
  spi-cpol: true

  dc-gpios:
    description: D/C, asserted for data.
    maxItems: 1

  reset-gpios:
    description: RES, which is active low.
    maxItems: 1

  contrast:
    maximum: 127
    default: 64

  multiplex-ratio:
    const: 48

  bias-ratio:
    minimum: 4
    maximum: 11
    default: 8

  nxp,temperature-coefficient:
    description: The LCD voltage rises by 1, 9, 17 or 24 mV for each kelvin of cold.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 3
    default: 0

  columns:
    description: The segment pins that the glass is on.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    items:
      - description: The first
        maximum: 83
      - description: Their count
        minimum: 1
        maximum: 84

  reverse-columns:
    description: Mirrors the picture from left to right.
    type: boolean

  reverse-rows:
    description: Mirrors the picture from top to bottom.
    type: boolean

  start-line:
    description:
      The RAM row at which a clone starts its scan. The PCD8544 itself has no
      such command, so none is sent without this property. With it,
      nxp,temperature-coefficient has no effect.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 66

  frame-rate-hz:
    description: The oscillator's rate, divided by 480.
    minimum: 10
    maximum: 1000
    default: 64

required:
  - compatible
  - reg
  - dc-gpios
  - reset-gpios

dependencies:
  spi-cpha: [ spi-cpol ]
  spi-cpol: [ spi-cpha ]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "nxp,pcd8544";
            reg = <0>;
            spi-max-frequency = <4000000>;
            dc-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            contrast = <60>;
        };
    };
