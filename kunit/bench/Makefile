# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_DRM_MUXLCD_BENCH) += muxlcd-bench.o
muxlcd-bench-y := bystander.o calls.o client.o frames.o main.o phase.o play.o recorder.o \
		  refresh.o span.o watch.o
