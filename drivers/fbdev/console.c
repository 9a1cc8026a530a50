// SPDX-License-Identifier: GPL-2.0-only
/*
 * The hooks that only the framebuffer console uses.
 */

#include "info.h"

void muxlcd_fbdev_console_work(struct work_struct *work)
{
	struct muxlcd_fbdev *fbdev = container_of(work, struct muxlcd_fbdev, console_work);

	muxlcd_fbdev_damage(fbdev->info, 0, fbdev->info->screen_size);
}

/* The console draws in any context, so its pixels are converted later. */
static void muxlcd_fbdev_console_drew(struct fb_info *info)
{
	struct muxlcd_fbdev *fbdev = info->par;

	schedule_work(&fbdev->console_work);
}

/* With a font larger than the glass, the console draws beyond it, and the helpers do not clip. */
static bool muxlcd_fbdev_holds(const struct fb_info *info, u64 x, u64 y, u32 width, u32 height)
{
	return x + width <= info->fix.line_length / MUXLCD_FBDEV_CPP &&
	       y + height <= info->fix.smem_len / info->fix.line_length;
}

void muxlcd_fbdev_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	if (!muxlcd_fbdev_holds(info, rect->dx, rect->dy, rect->width, rect->height))
		return;

	sys_fillrect(info, rect);
	muxlcd_fbdev_console_drew(info);
}

void muxlcd_fbdev_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	if (!muxlcd_fbdev_holds(info, max(area->dx, area->sx), max(area->dy, area->sy),
				area->width, area->height))
		return;

	sys_copyarea(info, area);
	muxlcd_fbdev_console_drew(info);
}

void muxlcd_fbdev_imageblit(struct fb_info *info, const struct fb_image *image)
{
	if (!muxlcd_fbdev_holds(info, image->dx, image->dy, image->width, image->height))
		return;

	sys_imageblit(info, image);
	muxlcd_fbdev_console_drew(info);
}

int muxlcd_fbdev_setcolreg(unsigned int index, unsigned int red, unsigned int green,
			   unsigned int blue, unsigned int alpha, struct fb_info *info)
{
	struct muxlcd_fbdev *fbdev = info->par;

	if (index >= MUXLCD_FBDEV_COLORS)
		return -EINVAL;

	fbdev->palette[index] = (red >> 8) << 16 | (green >> 8) << 8 | blue >> 8;

	return 0;
}

/* Refuses the console, for which @user is 0, unless the node asks for it. */
int muxlcd_fbdev_open(struct fb_info *info, int user)
{
	return user || muxlcd_from_info(info)->config.console ? 0 : -ENODEV;
}
