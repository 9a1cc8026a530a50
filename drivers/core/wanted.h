/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What users have asked for. Entry points change it, then call muxlcd_flush_soon().
 */
#ifndef MUXLCD_WANTED_H
#define MUXLCD_WANTED_H

#include <linux/mutex.h>

#include "../picture/convert.h"
#include "config.h"

enum { MUXLCD_BASE, MUXLCD_OVERLAY, MUXLCD_LAYERS };

/* One that can supply the picture. */
struct muxlcd_source {
	const char *name;
	struct muxlcd_layer layers[MUXLCD_LAYERS];
	bool blank;
};

/**
 * struct muxlcd_painter - draws over the picture, in the chip's coordinates
 * @paint: runs in each flush, under the lock. With @blanked it draws only what
 *	   outlasts a blank. Returns whether any of that is on.
 * @group: its sysfs files
 */
struct muxlcd_painter {
	bool (*paint)(struct muxlcd_painter *painter, struct muxlcd_state *state, bool blanked);
	const struct attribute_group *group;
};

/**
 * struct muxlcd_wanted - the wanted state
 * @config: the display's
 * @lock: protects the rest, and is never held across bus access
 * @picture: the pixels of the source that shows, as the chip is oriented
 * @style: how they were converted
 * @back: the source that shows whenever @front does not
 * @front: the source that shows while it has a layer
 * @front_lock: held outside @lock to read or change the layers of @front
 * @front_buffers: what @front needs to read them
 * @redraw_front: converts them all again; called with no lock held
 * @front_claimed: a client is in charge of @front
 * @front_hidden: @back has taken the glass from it
 * @front_closed: @front is only what its last client left behind
 * @painter: digits and icons
 * @contrast: as in &struct muxlcd_state
 * @invert: dark pixels drive their segments
 * @shortcuts: as in &struct muxlcd_state
 */
struct muxlcd_wanted {
	const struct muxlcd_config *config;
	struct mutex lock;		/* the inner one */
	struct muxlcd_bitmap picture;
	struct muxlcd_style style;

	struct muxlcd_source back;
	struct muxlcd_source front;
	struct mutex front_lock;	/* the outer one */
	void *front_buffers[MUXLCD_LAYERS];
	void (*redraw_front)(struct muxlcd_wanted *wanted);
	bool front_claimed;
	bool front_hidden;
	bool front_closed;

	struct muxlcd_painter *painter;
	u8 contrast;
	bool invert;
	bool shortcuts;
};

int muxlcd_wanted_init(struct muxlcd_wanted *wanted, const struct muxlcd_config *config);
void muxlcd_wanted_redraw(struct muxlcd_wanted *wanted);

/* The caller holds the lock. */
bool muxlcd_front_shows(const struct muxlcd_wanted *wanted);
void muxlcd_wanted_draw(struct muxlcd_wanted *wanted, const struct drm_rect *area);
void muxlcd_wanted_damage(struct muxlcd_wanted *wanted, const struct muxlcd_layer *layer,
			  const struct drm_rect *damage);

static inline struct muxlcd_source *muxlcd_wanted_source(struct muxlcd_wanted *wanted)
{
	return muxlcd_front_shows(wanted) ? &wanted->front : &wanted->back;
}

static inline bool muxlcd_wanted_is_blank(struct muxlcd_wanted *wanted)
{
	return wanted->front.blank || muxlcd_wanted_source(wanted)->blank;
}

#endif
