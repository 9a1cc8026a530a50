# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_DRM_MUXLCD_SIM) += muxlcd-sim.o
muxlcd-sim-y := board.o clock.o debugfs.o device.o fault.o inspect.o monitor.o
muxlcd-sim-y += gpio.o i2c.o irq.o spi.o
muxlcd-sim-y += mc145000.o mc14lc500x.o segment.o
muxlcd-sim-y += paged.o paged-commands.o paged-glass.o parallel.o

obj-y += tests/
