# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/muxlcd/muxlcd-paged-gpio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: An MC141539 or HT0610 on GPIO lines

maintainers:
  - Muxlcd maintainers <maintainers@users.noreply.muxlcd.example>

description:
  The chip's 8-bit parallel bus, with one GPIO for each pin. The flags of each
  GPIO say which level is the asserted one.

properties:
  data-gpios:
    description: D0 to D7, in that order.
    minItems: 8
    maxItems: 8

  dc-gpios:
    description: D/C, asserted for data and released for a command.
    maxItems: 1

  strobe-gpios:
    description: CS, which is the bus clock. The chip takes a byte as it is released.
    maxItems: 1

  rw-gpios:
    description: R/W, asserted to read. Without it, the pin is tied low.
    maxItems: 1

  enable-gpios:
    description: CE, asserted to select the chip. Without it, the pin is tied high.
    maxItems: 1

  reset-gpios:
    description: RES, asserted to reset the chip. The pin is active low.
    maxItems: 1

required:
  - data-gpios
  - dc-gpios
  - strobe-gpios

additionalProperties: true
