# SPDX-License-Identifier: GPL-2.0-only
# Outside the kernel's source no Kconfig runs, so MUXLCD_PARTS sets the options.

ifneq ($(filter drivers,$(MUXLCD_PARTS)),)
export CONFIG_DRM_MUXLCD := m
export CONFIG_DRM_MUXLCD_PAGED := m
export CONFIG_DRM_MUXLCD_MC141539 := m
export CONFIG_DRM_MUXLCD_HT0610 := m
endif

ifneq ($(filter models,$(MUXLCD_PARTS)),)
export CONFIG_DRM_MUXLCD_SIM := m
endif

ifneq ($(filter kunit,$(MUXLCD_PARTS)),)
export CONFIG_DRM_MUXLCD_KUNIT_TEST := m
endif
