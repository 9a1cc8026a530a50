// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeps the wanted picture in step with its source: the DRM planes while one
 * of them shows, and else the framebuffer device.
 *
 * Pixels are converted in the client's own call. So a frame is taken whole, and
 * the flush never looks at a client's buffer.
 */

#include <linux/lockdep.h>

#include "display.h"

bool muxlcd_picture_is_drm(const struct muxlcd *lcd)
{
	const struct muxlcd_wanted *wanted = &lcd->wanted;

	return !wanted->planes_hidden &&
	       (wanted->plane_fbs[MUXLCD_PRIMARY] || wanted->plane_fbs[MUXLCD_OVERLAY]);
}

/* Redraws what lies within the screen of @area. */
void muxlcd_picture_draw(struct muxlcd *lcd, const struct drm_rect *area)
{
	static const struct muxlcd_layer no_overlay;
	struct muxlcd_wanted *wanted = &lcd->wanted;
	struct drm_rect visible = *area;

	lockdep_assert_held(&lcd->lock);

	if (!drm_rect_intersect(&visible, &lcd->screen))
		return;

	if (muxlcd_picture_is_drm(lcd))
		muxlcd_convert(&wanted->picture, &wanted->style, &wanted->planes[MUXLCD_PRIMARY],
			       &wanted->planes[MUXLCD_OVERLAY], &visible);
	else
		muxlcd_convert(&wanted->picture, &wanted->style, &wanted->fbdev, &no_overlay,
			       &visible);
}

/* Redraws what shows of @damage, which is any rectangle in @layer's buffer. */
void muxlcd_picture_damage(struct muxlcd *lcd, const struct muxlcd_layer *layer,
			   const struct drm_rect *damage)
{
	struct drm_rect area;

	drm_rect_init(&area, layer->src_x, layer->src_y, drm_rect_width(&layer->dst),
		      drm_rect_height(&layer->dst));
	drm_rect_intersect(&area, damage);

	/* Not drm_rect_visible(), whose subtraction a client's numbers can overflow. */
	if (area.x1 >= area.x2 || area.y1 >= area.y2)
		return;

	drm_rect_translate(&area, layer->dst.x1 - layer->src_x, layer->dst.y1 - layer->src_y);
	muxlcd_picture_draw(lcd, &area);
}
