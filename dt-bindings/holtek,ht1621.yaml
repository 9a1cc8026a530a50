# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/muxlcd/holtek,ht1621.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Holtek HT1621 LCD driver

maintainers:
  - Muxlcd maintainers <maintainers@users.noreply.muxlcd.example>

description:
  Drives 32 segment pins on 2, 3 or 4 commons. Its frames are not whole bytes,
  so it takes three GPIOs rather than an SPI controller. RD is tied high.

allOf:
  - $ref: muxlcd-segment.yaml#

properties:
  compatible:
    const: holtek,ht1621

  clock-gpios:
    description: WR. The chip takes a bit as it is asserted, so it is active high.
    maxItems: 1

  din-gpios:
    description: DATA, asserted to drive a segment.
    maxItems: 1

  enable-gpios:
    description: CS. The pin is active low.
    maxItems: 1

  multiplex-ratio:
    minimum: 2
    maximum: 4

  # The frame rate is 256 Hz divided by the commons, whatever the clock source.
  frame-rate-hz: false

  holtek,clock-source:
    description:
      The chip's own oscillator, a crystal of 32768 Hz, or 256 kHz on OSCI.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ rc, crystal, external ]
    default: rc

required:
  - compatible
  - clock-gpios
  - din-gpios
  - enable-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "holtek,ht1621";
        enable-gpios = <&gpio 5 GPIO_ACTIVE_LOW>;
        clock-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>;
        din-gpios = <&gpio 13 GPIO_ACTIVE_HIGH>;
        multiplex-ratio = <3>;
        bias-ratio = <2>;
        holtek,clock-source = "crystal";
    };
