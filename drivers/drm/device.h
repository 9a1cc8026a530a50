/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the files of the DRM device share.
 */
#ifndef MUXLCD_DRM_DEVICE_H
#define MUXLCD_DRM_DEVICE_H

#include <linux/notifier.h>

#include <drm/drm_connector.h>
#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_encoder.h>

#include "../compat.h"
#include "drm.h"

struct muxlcd_kms {
	struct drm_device drm;
	struct muxlcd *lcd;
	struct drm_plane planes[MUXLCD_LAYERS];
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_connector connector;
	struct drm_display_mode mode;
	struct hrtimer vblank_timer;
	bool vblank_enabled;
	struct mutex clients_lock;	/* protects clients */
	unsigned int clients;
	struct notifier_block node_notifier;
};

static inline struct muxlcd_kms *to_kms(struct drm_device *drm)
{
	return container_of(drm, struct muxlcd_kms, drm);
}

/* node.c */
int muxlcd_node_watch(struct muxlcd_kms *kms);

/* plane.c */
int muxlcd_planes_init(struct muxlcd_kms *kms);
void muxlcd_planes_commit(struct muxlcd_wanted *wanted, struct drm_atomic_state *state, bool blank);

/* vblank.c */
int muxlcd_vblank_init(struct muxlcd_kms *kms);
int muxlcd_vblank_enable(struct drm_crtc *crtc);
void muxlcd_vblank_disable(struct drm_crtc *crtc);
bool muxlcd_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time, bool in_irq);
void muxlcd_vblank_off(struct drm_crtc *crtc);
void muxlcd_vblank_arm_event(struct drm_crtc *crtc, struct drm_crtc_state *state);

#endif
