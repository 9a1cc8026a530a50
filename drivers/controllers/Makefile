# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_DRM_MUXLCD_PAGED) += muxlcd-paged.o
muxlcd-paged-y := paged.o paged-config.o paged-image.o paged-plan.o paged-scroll.o

obj-$(CONFIG_DRM_MUXLCD_SEGMENT) += muxlcd-segment.o
muxlcd-segment-y := segment.o mc14lc500x.o

obj-$(CONFIG_DRM_MUXLCD_HT0610) += ht0610.o
obj-$(CONFIG_DRM_MUXLCD_MC141519) += mc141519.o
mc141519-y := mc141519-main.o mc141519-plan.o
obj-$(CONFIG_DRM_MUXLCD_MC141539) += mc141539.o
obj-$(CONFIG_DRM_MUXLCD_MC145000) += mc145000.o
obj-$(CONFIG_DRM_MUXLCD_MC14LC5003) += mc14lc5003.o
obj-$(CONFIG_DRM_MUXLCD_MC14LC5004) += mc14lc5004.o
