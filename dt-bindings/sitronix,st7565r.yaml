# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/muxlcd/sitronix,st7565r.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7565R LCD controller

maintainers:
  - Muxlcd maintainers <maintainers@users.noreply.muxlcd.example>

description:
  Drives up to 132 x 64 dots and a line of icons from SPI or GPIOs.

allOf:
  - $ref: muxlcd-st7565.yaml#

properties:
  compatible:
    const: sitronix,st7565r

  contrast:
    description: The default is for a multiplex ratio of 65.
    default: 18

  sitronix,regulator-ratio:
    description:
      The register that scales the LCD voltage. The default is for a multiplex
      ratio of 65.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 7

  sitronix,booster-ratio:
    description: The multiple of the supply that the module's capacitors make.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 2
    maximum: 6
    default: 4

  vlcd-supply:
    description: Feeds VOUT in place of the booster.

required:
  - compatible
  - dc-gpios

dependentSchemas:
  vlcd-supply:
    properties:
      sitronix,booster-ratio: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sitronix,st7565r";
            reg = <0>;
            spi-max-frequency = <4000000>;
            dc-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            reverse-rows;
        };
    };
