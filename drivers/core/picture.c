// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeps the wanted picture in step with its source: the DRM planes while one
 * of them shows, and else the framebuffer device.
 *
 * Pixels are converted in the client's own call. So a frame is taken whole, and
 * the flush never looks at a client's buffer.
 */

#include <linux/dma-direction.h>
#include <linux/lockdep.h>

#include <drm/drm_gem_framebuffer_helper.h>

#include "display.h"

bool muxlcd_picture_is_drm(const struct muxlcd *lcd)
{
	return lcd->wanted.plane_fbs[MUXLCD_PRIMARY] || lcd->wanted.plane_fbs[MUXLCD_OVERLAY];
}

static void muxlcd_picture_draw_planes(struct muxlcd_wanted *wanted, const struct drm_rect *area)
{
	struct drm_framebuffer **fbs = wanted->plane_fbs;
	int i;

	for (i = 0; i < MUXLCD_PLANES; i++)
		if (fbs[i] && drm_gem_fb_begin_cpu_access(fbs[i], DMA_FROM_DEVICE))
			goto end_access;

	muxlcd_convert(&wanted->picture, &wanted->style, &wanted->planes[MUXLCD_PRIMARY],
		       &wanted->planes[MUXLCD_OVERLAY], area);

end_access:
	while (i--)
		if (fbs[i])
			drm_gem_fb_end_cpu_access(fbs[i], DMA_FROM_DEVICE);
}

/* Redraws @area, which lies within the screen. */
void muxlcd_picture_draw(struct muxlcd *lcd, const struct drm_rect *area)
{
	static const struct muxlcd_layer no_overlay;
	struct muxlcd_wanted *wanted = &lcd->wanted;

	lockdep_assert_held(&lcd->lock);

	if (muxlcd_picture_is_drm(lcd))
		muxlcd_picture_draw_planes(wanted, area);
	else
		muxlcd_convert(&wanted->picture, &wanted->style, &wanted->fbdev, &no_overlay, area);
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
