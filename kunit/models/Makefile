# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_DRM_MUXLCD_SIM) += muxlcd-sim.o
muxlcd-sim-y := board.o clock.o debugfs.o device.o fault.o inspect.o monitor.o trace.o vcd.o
muxlcd-sim-y += gpio.o i2c.o irq.o pwm.o spi.o supply.o
muxlcd-sim-y += 74hc164.o pcf8575.o
muxlcd-sim-y += mc141519.o mc141519-bus.o mc141519-ram.o scan.o
muxlcd-sim-y += mc145000.o mc14lc500x.o segment.o
muxlcd-sim-y += paged.o paged-commands.o paged-glass.o parallel.o

obj-y += tests/
