# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_DRM_MUXLCD_BENCH) += muxlcd-bench.o
muxlcd-bench-y := client.o frames.o main.o meter.o play.o recorder.o watch.o
