# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_DRM_MUXLCD_SIM) += muxlcd-sim.o
muxlcd-sim-y := board.o clock.o debugfs.o device.o gpio.o inspect.o monitor.o
muxlcd-sim-y += paged.o paged-commands.o paged-glass.o parallel.o

obj-y += tests/
