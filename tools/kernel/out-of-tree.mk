# SPDX-License-Identifier: GPL-2.0-only
# Outside the kernel's source no Kconfig runs, so MUXLCD_PARTS sets the options.

ifneq ($(filter drivers,$(MUXLCD_PARTS)),)
export CONFIG_DRM_MUXLCD := m
export CONFIG_DRM_MUXLCD_PAGED := m
export CONFIG_DRM_MUXLCD_MC141539 := m
export CONFIG_DRM_MUXLCD_HT0610 := m
export CONFIG_DRM_MUXLCD_MC141519 := m
export CONFIG_DRM_MUXLCD_SEGMENT := m
export CONFIG_DRM_MUXLCD_MC145000 := m
export CONFIG_DRM_MUXLCD_MC14LC5003 := m
export CONFIG_DRM_MUXLCD_MC14LC5004 := $(CONFIG_I2C:y=m)
endif

ifneq ($(filter models,$(MUXLCD_PARTS)),)
export CONFIG_DRM_MUXLCD_SIM := m
endif

ifneq ($(filter kunit,$(MUXLCD_PARTS)),)
export CONFIG_DRM_MUXLCD_KUNIT_TEST := m
endif

ifneq ($(filter bench,$(MUXLCD_PARTS)),)
export CONFIG_DRM_MUXLCD_BENCH := m
endif
