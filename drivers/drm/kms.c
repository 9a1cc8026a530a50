// SPDX-License-Identifier: GPL-2.0-only
/*
 * The DRM device: one CRTC, one connector and one fixed mode.
 */

#include <linux/dma-mapping.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_file.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_vblank.h>

#include "device.h"

#define MUXLCD_MODE_UNIT	1000
/* Limits for the timings that a client makes up. They admit any monitor's mode, and ours. */
#define MUXLCD_MAX_CLOCK_KHZ	100000000
#define MUXLCD_MAX_TOTAL	(4 * MUXLCD_MAX_SIZE)

static enum drm_mode_status muxlcd_crtc_mode_valid(struct drm_crtc *crtc,
						   const struct drm_display_mode *mode)
{
	if (mode->flags & DRM_MODE_FLAG_3D_MASK)
		return MODE_NO_STEREO;
	if (mode->clock > MUXLCD_MAX_CLOCK_KHZ)
		return MODE_CLOCK_HIGH;
	if (mode->htotal > MUXLCD_MAX_TOTAL)
		return MODE_BAD_HVALUE;
	if (mode->vtotal > MUXLCD_MAX_TOTAL)
		return MODE_BAD_VVALUE;

	return drm_crtc_helper_mode_valid_fixed(crtc, mode, &to_kms(crtc->dev)->mode);
}

/* A client may make up timings, but the chip keeps its own. */
static bool muxlcd_crtc_mode_fixup(struct drm_crtc *crtc, const struct drm_display_mode *mode,
				   struct drm_display_mode *adjusted_mode)
{
	drm_mode_copy(adjusted_mode, &to_kms(crtc->dev)->mode);

	return true;
}

/*
 * An ioctl that began before the unbind must not set a mode again. All else may
 * go on: a file that is closed meanwhile still has to take its planes off.
 */
static int muxlcd_crtc_atomic_check(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	if (drm_atomic_get_new_crtc_state(state, crtc)->enable &&
	    !drm_atomic_get_old_crtc_state(state, crtc)->enable && drm_dev_is_unplugged(crtc->dev))
		return -ENODEV;

	return 0;
}

static void muxlcd_crtc_atomic_enable(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	drm_crtc_vblank_on(crtc);
}

static void muxlcd_crtc_atomic_disable(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	muxlcd_vblank_off(crtc);
}

static void muxlcd_crtc_atomic_flush(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	struct drm_crtc_state *crtc_state = drm_atomic_get_new_crtc_state(state, crtc);
	struct muxlcd *lcd = to_kms(crtc->dev)->lcd;

	/* DPMS off keeps the mode. A client that drops the mode hands the glass back. */
	muxlcd_planes_commit(&lcd->wanted, state, crtc_state->enable && !crtc_state->active);
	muxlcd_flush_soon(&lcd->flush);
	muxlcd_vblank_arm_event(crtc, crtc_state);
}

static const struct drm_crtc_helper_funcs muxlcd_crtc_helper_funcs = {
	.mode_valid = muxlcd_crtc_mode_valid,
	.mode_fixup = muxlcd_crtc_mode_fixup,
	.atomic_check = muxlcd_crtc_atomic_check,
	.atomic_enable = muxlcd_crtc_atomic_enable,
	.atomic_disable = muxlcd_crtc_atomic_disable,
	.atomic_flush = muxlcd_crtc_atomic_flush,
};

static const struct drm_crtc_funcs muxlcd_crtc_funcs = {
	.reset = drm_atomic_helper_crtc_reset,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
	.enable_vblank = muxlcd_vblank_enable,
	.disable_vblank = muxlcd_vblank_disable,
	.get_vblank_timestamp = muxlcd_vblank_timestamp,
};

static const struct drm_encoder_funcs muxlcd_encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

static int muxlcd_connector_get_modes(struct drm_connector *connector)
{
	return drm_connector_helper_get_modes_fixed(connector, &to_kms(connector->dev)->mode);
}

static const struct drm_connector_helper_funcs muxlcd_connector_helper_funcs = {
	.get_modes = muxlcd_connector_get_modes,
};

static const struct drm_connector_funcs muxlcd_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

/*
 * The CRTC comes on first, so that the flip of a modeset has a frame to wait for.
 * Planes commit on an inactive CRTC too, since their old mappings go here.
 */
static void muxlcd_atomic_commit_tail(struct drm_atomic_state *state)
{
	struct drm_device *drm = state->dev;

	drm_atomic_helper_commit_modeset_disables(drm, state);
	drm_atomic_helper_commit_modeset_enables(drm, state);
	drm_atomic_helper_commit_planes(drm, state, 0);
	drm_atomic_helper_commit_hw_done(state);
	drm_atomic_helper_wait_for_flip_done(drm, state);
	drm_atomic_helper_cleanup_planes(drm, state);
}

static const struct drm_mode_config_helper_funcs muxlcd_mode_config_helper_funcs = {
	.atomic_commit_tail = muxlcd_atomic_commit_tail,
};

static const struct drm_mode_config_funcs muxlcd_mode_config_funcs = {
	.fb_create = muxlcd_fb_create,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

static int muxlcd_drm_open(struct drm_device *drm, struct drm_file *file)
{
	struct muxlcd_kms *kms = to_kms(drm);

	guard(mutex)(&kms->clients_lock);
	kms->clients++;

	return 0;
}

static bool muxlcd_crtc_has_picture(struct drm_crtc *crtc)
{
	bool ret;

	drm_modeset_lock(&crtc->mutex, NULL);
	ret = crtc->state->active && crtc->state->plane_mask;
	drm_modeset_unlock(&crtc->mutex);

	return ret;
}

/* A plane that outlasts the last client was kept with CLOSEFB. A bare mode is dropped. */
static void muxlcd_drm_postclose(struct drm_device *drm, struct drm_file *file)
{
	struct muxlcd_kms *kms = to_kms(drm);
	struct muxlcd_wanted *wanted = &kms->lcd->wanted;
	int idx;

	guard(mutex)(&kms->clients_lock);
	if (--kms->clients || !drm_dev_enter(drm, &idx))
		return;

	if (muxlcd_crtc_has_picture(&kms->crtc)) {
		mutex_lock(&wanted->lock);
		wanted->drm_closed = true;
		mutex_unlock(&wanted->lock);
	} else {
		drm_atomic_helper_shutdown(drm);
	}
	drm_dev_exit(idx);
}

static void muxlcd_drm_master_set(struct drm_device *drm, struct drm_file *file, bool from_open)
{
	struct muxlcd *lcd = to_kms(drm)->lcd;

	guard(mutex)(&lcd->wanted.lock);
	lcd->wanted.drm_has_master = true;
}

/* A master that exits in DPMS off must not keep the glass dark while others hold the device. */
static void muxlcd_drm_master_drop(struct drm_device *drm, struct drm_file *file)
{
	struct muxlcd *lcd = to_kms(drm)->lcd;

	guard(mutex)(&lcd->wanted.lock);
	lcd->wanted.drm_has_master = false;
	if (lcd->wanted.drm.blank && !muxlcd_drm_shows(&lcd->wanted)) {
		lcd->wanted.drm.blank = false;
		muxlcd_flush_soon(&lcd->flush);
	}
}

DEFINE_DRM_GEM_FOPS(muxlcd_fops);

static const struct drm_driver muxlcd_drm_driver = {
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,
	.open = muxlcd_drm_open,
	.postclose = muxlcd_drm_postclose,
	.master_set = muxlcd_drm_master_set,
	.master_drop = muxlcd_drm_master_drop,
	.fops = &muxlcd_fops,
	.name = "muxlcd",
	.desc = "Multiplexed LCD controllers",
	.major = 1,
	MUXLCD_DRM_DRIVER_DATE
	DRM_GEM_SHMEM_DRIVER_OPS,
};

/* The clock is in whole kHz. With totals in thousands it still gives the rate to a millihertz. */
static void muxlcd_mode_init(struct drm_display_mode *mode, const struct muxlcd_config *config)
{
	mode->hdisplay = config->screen.x2;
	mode->hsync_start = mode->hdisplay + 1;
	mode->hsync_end = mode->hdisplay + 2;
	mode->htotal = roundup(mode->hsync_end + 1, MUXLCD_MODE_UNIT);
	mode->vdisplay = config->screen.y2;
	mode->vsync_start = mode->vdisplay + 1;
	mode->vsync_end = mode->vdisplay + 2;
	mode->vtotal = roundup(mode->vsync_end + 1, MUXLCD_MODE_UNIT);
	mode->clock = config->frame_millihertz * (mode->htotal / MUXLCD_MODE_UNIT) *
		      (mode->vtotal / MUXLCD_MODE_UNIT);
	mode->width_mm = config->width_mm;
	mode->height_mm = config->height_mm;
	mode->type = DRM_MODE_TYPE_DRIVER;
	drm_mode_set_name(mode);
	drm_mode_set_crtcinfo(mode, 0);
}

static int muxlcd_output_init(struct muxlcd_kms *kms)
{
	struct drm_device *drm = &kms->drm;
	int ret;

	ret = drm_crtc_init_with_planes(drm, &kms->crtc, &kms->planes[MUXLCD_BASE], NULL,
					&muxlcd_crtc_funcs, NULL);
	if (ret)
		return ret;

	ret = drm_encoder_init(drm, &kms->encoder, &muxlcd_encoder_funcs, DRM_MODE_ENCODER_NONE,
			       NULL);
	if (ret)
		return ret;

	ret = drm_connector_init(drm, &kms->connector, &muxlcd_connector_funcs,
				 DRM_MODE_CONNECTOR_Unknown);
	if (ret)
		return ret;

	drm_crtc_helper_add(&kms->crtc, &muxlcd_crtc_helper_funcs);
	drm_connector_helper_add(&kms->connector, &muxlcd_connector_helper_funcs);
	kms->encoder.possible_crtcs = drm_crtc_mask(&kms->crtc);
	kms->connector.status = connector_status_connected;

	return drm_connector_attach_encoder(&kms->connector, &kms->encoder);
}

static int muxlcd_kms_init(struct muxlcd_kms *kms)
{
	struct drm_mode_config *config = &kms->drm.mode_config;
	int ret;

	ret = drmm_mode_config_init(&kms->drm);
	if (ret)
		return ret;

	config->min_width = 1;
	config->min_height = 1;
	config->max_width = MUXLCD_MAX_SIZE;
	config->max_height = MUXLCD_MAX_SIZE;
	config->preferred_depth = 24;
	/* Without it, a big-endian kernel refuses ADDFB2 and mislabels the pixels of ADDFB. */
	config->quirk_addfb_prefer_host_byte_order = true;
	config->funcs = &muxlcd_mode_config_funcs;
	config->helper_private = &muxlcd_mode_config_helper_funcs;
	muxlcd_mode_init(&kms->mode, &kms->lcd->config);

	ret = muxlcd_planes_init(kms) ?: muxlcd_output_init(kms);
	if (ret)
		return ret;

	/* The reset hooks have no way to report that they ran out of memory. */
	drm_mode_config_reset(&kms->drm);
	if (!kms->planes[MUXLCD_BASE].state || !kms->planes[MUXLCD_OVERLAY].state ||
	    !kms->crtc.state || !kms->connector.state)
		return -ENOMEM;

	return muxlcd_vblank_init(kms);
}

static void muxlcd_kms_unregister(void *drm)
{
	drm_dev_unplug(drm);
	drm_atomic_helper_shutdown(drm);
}

static void muxlcd_kms_put_core(struct drm_device *drm, void *lcd)
{
	muxlcd_put(lcd);
}

int muxlcd_drm_register(struct muxlcd *lcd)
{
	struct muxlcd_kms *kms;
	int ret;

	/*
	 * DRM maps an imported buffer for the device, although only the CPU reads it. On
	 * SPI or I2C there is no mask, and a platform device's 32 bits would bounce it.
	 */
	dma_coerce_mask_and_coherent(lcd->dev, DMA_BIT_MASK(64));

	kms = devm_drm_dev_alloc(lcd->dev, &muxlcd_drm_driver, struct muxlcd_kms, drm);
	if (IS_ERR(kms))
		return PTR_ERR(kms);

	kms->lcd = muxlcd_get(lcd);
	mutex_init(&kms->clients_lock);
	ret = drmm_add_action_or_reset(&kms->drm, muxlcd_kms_put_core, lcd);
	if (ret)
		return ret;

	ret = muxlcd_node_watch(kms) ?: muxlcd_kms_init(kms);
	if (ret)
		return ret;

	ret = drm_dev_register(&kms->drm, 0);
	if (ret) {
		/*
		 * A failed register may leave this set, and the clean-up would then warn of
		 * each object. drm_dev_unregister() warns too, from Linux 7 on.
		 */
		kms->drm.registered = false;
		return ret;
	}

	return devm_add_action_or_reset(lcd->dev, muxlcd_kms_unregister, &kms->drm);
}
