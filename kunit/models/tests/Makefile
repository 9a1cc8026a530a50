# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_DRM_MUXLCD_KUNIT_TEST) += muxlcd-sim-test.o
muxlcd-sim-test-y := rig.o bus-test.o command-test.o glass-test.o gpio-test.o
muxlcd-sim-test-y += controller-test.o mc145000-test.o mc14lc500x-test.o
muxlcd-sim-test-y += mc141519-test.o
