# SPDX-License-Identifier: GPL-2.0-only
# Tells compat.h what the kernel's headers have. Vendors backport, so a version
# number would not do.

# Usage: $(call muxlcd-probe,MACRO,HEADER,PATTERN)
muxlcd-probe = $(shell grep -qs '$(3)' $(srctree)/include/$(2) && echo -DHAVE_$(1))

muxlcd-probes := \
	$(call muxlcd-probe,CLEANUP_H,linux/cleanup.h,define guard) \
	$(call muxlcd-probe,DRM_ATOMIC_COMMIT,drm/drm_atomic.h,^struct drm_atomic_commit {) \
	$(call muxlcd-probe,DRM_DRIVER_DATE,drm/drm_drv.h,char \*date;) \
	$(call muxlcd-probe,FB_CREATE_FORMAT,drm/drm_gem_framebuffer_helper.h,drm_format_info \*info) \
	$(call muxlcd-probe,HRTIMER_SETUP,linux/hrtimer.h,void hrtimer_setup[^_]) \
	$(call muxlcd-probe,I2C_PROBE_NEW,linux/i2c.h,\*probe_new) \
	$(call muxlcd-probe,PLATFORM_MOD_NAME,linux/platform_device.h,THIS_MODULE. KBUILD_MODNAME) \
	$(call muxlcd-probe,PLATFORM_REMOVE_INT,linux/platform_device.h,int .\*remove[^_]) \
	$(call muxlcd-probe,PWM_APPLY_MIGHT_SLEEP,linux/pwm.h,pwm_apply_might_sleep) \
	$(call muxlcd-probe,UNALIGNED_H,linux/unaligned.h,get_unaligned)

subdir-ccflags-y += $(muxlcd-probes)
# guard() declares a variable. Kernels that lack it still warn of that.
subdir-ccflags-y += -Wno-declaration-after-statement
