# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/muxlcd/motorola,mc141519.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Motorola MC141519 LCD segment driver

maintainers:
  - Muxlcd maintainers <maintainers@users.noreply.muxlcd.example>

description:
  Each chip drives 160 columns of up to 80 rows from its own RAM, beside an
  MC141512 that drives the rows. Commands go over GPIOs. Row data goes over two
  more GPIOs, or over an SPI bus of its own. The scan clocks come from outside
  the chip. The driver never sets vlcd-supply above the absolute maximum of
  22 V. A vlcd-range-microvolt that asks for more still binds, within that limit
  and with a warning. The examples have the pins of a Raspberry Pi.

properties:
  compatible:
    const: motorola,mc141519

  spi-max-frequency:
    description: The driver uses at most 5 MHz, whatever this allows.

  data-gpios:
    description: D0 to D6, in that order.
    minItems: 7
    maxItems: 7

  control-gpios:
    items:
      - description: CR1
      - description: CR2

  raa-gpios:
    description: RAA, asserted while a command is on the bus.
    maxItems: 1

  p02-gpios:
    description: P02, the bus clock. The chip takes a command as it is released.
    maxItems: 1

  doff-gpios:
    description:
      DOFF, asserted to turn the glass off. The pin is active high, and needs a
      resistor that asserts it while nothing drives it.
    maxItems: 1

  select-gpios:
    description: BS, which is active low. Without it, the pin is tied low.
    minItems: 1
    items:
      - description: The only panel, or the upper half
      - description: The lower half

  clock-gpios:
    description: SHCLK. The chips take a bit as it is released.
    maxItems: 1

  din-gpios:
    description: The serial input, asserted to drive a pixel.
    maxItems: 1

  pwms:
    description:
      BPCLK and FRM, both on one controller that gives each channel a period of
      its own. The driver sets the periods.
    minItems: 2
    maxItems: 2

  pwm-names:
    minItems: 2
    maxItems: 2
    items:
      enum: [bpclk, frm]

  bpclk-gpios:
    description: BPCLK, moved by a timer. The GPIO must not sleep.
    maxItems: 1

  frm-gpios:
    description: FRM, moved by a timer. The GPIO must not sleep.
    maxItems: 1

  motorola,external-timing:
    description: The board makes BPCLK and FRM, and keeps them running.
    type: boolean

  frame-rate-hz:
    description: The frame rate to make, or the one that the board makes.
    minimum: 10
    maximum: 1000
    default: 64

  motorola,pwm-tick-ns:
    description:
      BPCLK's period is a multiple of this, so that the PWM controller rounds
      neither period. At most half of BPCLK's period.
    minimum: 1
    maximum: 1000000
    default: 1000

  motorola,chips:
    description: The number of chips in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 8
    default: 1

  motorola,split-panel:
    description: The glass has an upper and a lower row of chips.
    type: boolean

  reverse-columns:
    description: The first bit shifted is the rightmost pixel, not the leftmost.
    type: boolean

  multiplex-ratio:
    minimum: 16
    maximum: 80
    default: 80

  contrast:
    maximum: 15
    default: 8

  bias-ratio:
    description:
      What the board's divider gives. It must be less than 1 away from the
      square root of the multiplex ratio plus 1.
    minimum: 5
    maximum: 10

required:
  - compatible
  - data-gpios
  - control-gpios
  - raa-gpios
  - p02-gpios
  - doff-gpios

dependencies:
  bpclk-gpios: [ frm-gpios ]
  contrast: [ vlcd-range-microvolt ]
  frm-gpios: [ bpclk-gpios ]
  motorola,pwm-tick-ns: [ pwms ]
  pwms: [ pwm-names ]

oneOf:
  - required: [ pwms ]
  - required: [ bpclk-gpios ]
  - required: [ 'motorola,external-timing' ]

allOf:
  - $ref: muxlcd-common.yaml#
  - $ref: muxlcd-serial-bus.yaml#

  - if:
      required:
        - motorola,split-panel
    then:
      properties:
        select-gpios:
          minItems: 2
      required:
        - select-gpios
    else:
      properties:
        select-gpios:
          maxItems: 1

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "motorola,mc141519";
        data-gpios = <&gpio 16 GPIO_ACTIVE_HIGH>, <&gpio 17 GPIO_ACTIVE_HIGH>,
                     <&gpio 18 GPIO_ACTIVE_HIGH>, <&gpio 19 GPIO_ACTIVE_HIGH>,
                     <&gpio 20 GPIO_ACTIVE_HIGH>, <&gpio 21 GPIO_ACTIVE_HIGH>,
                     <&gpio 22 GPIO_ACTIVE_HIGH>;
        control-gpios = <&gpio 23 GPIO_ACTIVE_HIGH>, <&gpio 24 GPIO_ACTIVE_HIGH>;
        raa-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
        p02-gpios = <&gpio 26 GPIO_ACTIVE_HIGH>;
        doff-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
        clock-gpios = <&gpio 27 GPIO_ACTIVE_HIGH>;
        din-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>;
        bpclk-gpios = <&gpio 12 GPIO_ACTIVE_HIGH>;
        frm-gpios = <&gpio 13 GPIO_ACTIVE_HIGH>;
        multiplex-ratio = <64>;
        bias-ratio = <9>;
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "motorola,mc141519";
            reg = <0>;
            spi-max-frequency = <4000000>;
            data-gpios = <&gpio 16 GPIO_ACTIVE_HIGH>, <&gpio 17 GPIO_ACTIVE_HIGH>,
                         <&gpio 18 GPIO_ACTIVE_HIGH>, <&gpio 19 GPIO_ACTIVE_HIGH>,
                         <&gpio 20 GPIO_ACTIVE_HIGH>, <&gpio 21 GPIO_ACTIVE_HIGH>,
                         <&gpio 22 GPIO_ACTIVE_HIGH>;
            control-gpios = <&gpio 23 GPIO_ACTIVE_HIGH>, <&gpio 24 GPIO_ACTIVE_HIGH>;
            raa-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            p02-gpios = <&gpio 26 GPIO_ACTIVE_HIGH>;
            doff-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
            select-gpios = <&gpio 6 GPIO_ACTIVE_LOW>, <&gpio 27 GPIO_ACTIVE_LOW>;
            pwms = <&pwm 0 195000 0>, <&pwm 1 15600000 0>;
            pwm-names = "bpclk", "frm";
            motorola,chips = <2>;
            motorola,split-panel;
            vlcd-supply = <&vlcd>;
            vlcd-range-microvolt = <12000000 18000000>;
        };
    };
