# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/muxlcd/nxp,pcf8576.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCF8576 LCD driver

maintainers:
  - Muxlcd maintainers <maintainers@users.noreply.muxlcd.example>

description:
  Drives 40 segment pins on 1 to 4 backplanes, from an I2C bus of up to 100 kHz.
  One node stands for all the chips of a cascade at one address.

properties:
  compatible:
    const: nxp,pcf8576

  reg:
    enum: [ 0x38, 0x39 ]

  vlcd-supply:
    description:
      The VLCD pin. The glass gets VDD less this voltage, so a higher contrast
      lowers it.

  nxp,chips:
    description: The number of chips, whose subaddresses count from 0.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 8
    default: 1

  nxp,positive-vlcd:
    description:
      The glass gets VLCD itself, as on the PCF8576D and PCF85176, so a higher
      contrast raises vlcd-supply.
    type: boolean

  nxp,power-saving:
    description: The chip's clock is a sixth of the usual one for this frame rate.
    type: boolean

required:
  - compatible
  - reg

allOf:
  - $ref: muxlcd-segment.yaml#

  # A static glass has no bias.
  - if:
      properties:
        multiplex-ratio:
          const: 1
      required:
        - multiplex-ratio
    then:
      properties:
        bias-ratio: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@38 {
            compatible = "nxp,pcf8576";
            reg = <0x38>;
            multiplex-ratio = <3>;
            nxp,chips = <2>;
        };
    };
