# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/muxlcd/muxlcd-segment.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties that the segment chips share

maintainers:
  - Muxlcd maintainers <maintainers@users.noreply.muxlcd.example>

description:
  These chips hold one bit for each crossing of a frontplane and one of up to
  four backplanes. Pixel (x, y) is frontplane x on backplane y, both counted
  from 0.

properties:
  multiplex-ratio:
    minimum: 1
    maximum: 4
    default: 4

  contrast:
    maximum: 15
    default: 8

  bias-ratio:
    enum: [ 2, 3 ]
    default: 3

  frame-rate-hz:
    description: The frame rate that the oscillator's resistor sets.
    minimum: 10
    maximum: 1000
    default: 64

  dot-matrix:
    description: The glass is a matrix of dots, and the picture has its size.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    items:
      - description: The width
        minimum: 1
      - description: The height
        minimum: 1

  dot-map:
    description:
      The pixel of each dot of the matrix, row by row from the top left. No
      pixel may appear twice.
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
    minItems: 1
    maxItems: 11268
    items:
      items:
        - description: x
        - description: y
          maximum: 3

dependencies:
  contrast: [ vlcd-range-microvolt ]
  dot-map: [ dot-matrix ]
  dot-matrix: [ dot-map ]
  linux,console: [ dot-matrix ]

allOf:
  - $ref: muxlcd-common.yaml#

additionalProperties: true
