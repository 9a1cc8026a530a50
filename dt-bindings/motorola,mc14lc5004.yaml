# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/muxlcd/motorola,mc14lc5004.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Motorola MC14LC5004 LCD driver

maintainers:
  - Muxlcd maintainers <maintainers@users.noreply.muxlcd.example>

description:
  Drives 32 x 4 segments, from an I2C bus.

allOf:
  - $ref: muxlcd-mc14lc500x.yaml#

properties:
  compatible:
    const: motorola,mc14lc5004

  reg:
    const: 0x3f

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/leds/common.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3f {
            compatible = "motorola,mc14lc5004";
            reg = <0x3f>;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <1 0>, <1 1>, <1 2>, <0 3>, <0 2>, <0 0>, <0 1>;
                    colon = <1 3>;
                };
            };

            leds {
                #address-cells = <2>;
                #size-cells = <0>;

                led@8,2 {
                    reg = <8 2>;
                    function = LED_FUNCTION_ALARM;
                    linux,default-trigger = "timer";
                };
            };
        };
    };
