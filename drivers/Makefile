# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_DRM_MUXLCD) += muxlcd.o
muxlcd-y := \
	core/class.o \
	core/config.o \
	core/convert.o \
	core/display.o \
	core/driver.o \
	core/fbdev.o \
	core/flush.o \
	core/frame.o \
	core/kms.o \
	core/picture.o \
	core/plane.o \
	core/property.o \
	core/supplies.o \
	core/sysfs.o \
	core/vblank.o \
	bus/parallel.o \
	bus/parallel-gpio.o \
	bus/pins.o

obj-y += controllers/
