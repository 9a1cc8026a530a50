# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/muxlcd/sitronix,st7567s.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7567S LCD controller

maintainers:
  - Muxlcd maintainers <maintainers@users.noreply.muxlcd.example>

description:
  Drives up to 132 x 64 dots and a line of icons from SPI, I2C or GPIOs.

allOf:
  - $ref: muxlcd-st7565.yaml#

properties:
  compatible:
    const: sitronix,st7567s

  contrast:
    description: The default is for a multiplex ratio of 65.
    default: 40

  sitronix,regulator-ratio:
    description:
      The register that scales the LCD voltage. The default is for a multiplex
      ratio of 65.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 4

  multiplex-ratio:
    enum: [33, 49, 55, 65]

  sitronix,booster-ratio:
    description: The multiple of the supply that the booster makes.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5]
    default: 4

  ignore-nak:
    description:
      The host does not see the chip's acknowledge on I2C, and goes on without it.
      It takes an adapter that can, such as i2c-gpio.
    type: boolean

  vlcd-supply: false

required:
  - compatible

# A schema cannot see the parent, so a node without D/C is on I2C.
if:
  not:
    required:
      - dc-gpios
then:
  properties:
    reg:
      items:
        - minimum: 0x3c
          maximum: 0x3f
    spi-max-frequency: false
else:
  properties:
    ignore-nak: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3f {
            compatible = "sitronix,st7567s";
            reg = <0x3f>;
        };
    };
