// SPDX-License-Identifier: GPL-2.0-only
/*
 * The framebuffer device as a source of the picture. It makes no atomic commit,
 * so it works without a mode and never waits for a frame or for the bus.
 */

#include <linux/fb.h>
#include <linux/mm.h>
#include <linux/sched/signal.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>

#include "display.h"

#define MUXLCD_FBDEV_CPP	4
#define MUXLCD_FBDEV_COLORS	16
/* Long enough to gather a frame's stores. Below HZ=200 it is one tick. */
#define MUXLCD_FBDEV_MMAP_MS	5
/* The fbdev core refuses every mode below this, unless there is no fb_check_var. */
#define MUXLCD_FBDEV_MIN_SIZE	8

struct muxlcd_fbdev {
	struct muxlcd *lcd;
	struct fb_info *info;
	struct fb_deferred_io defio;
	const struct vm_operations_struct *deferred_vm_ops;
	struct vm_operations_struct vm_ops;	/* those, with a page_mkwrite of ours */
	struct work_struct console_work;
	u32 palette[MUXLCD_FBDEV_COLORS];
};

static unsigned int muxlcd_fbdev_overalloc __ro_after_init;

static struct muxlcd *muxlcd_from_info(struct fb_info *info)
{
	struct muxlcd_fbdev *fbdev = info->par;

	return fbdev->lcd;
}

/* Takes the rows that hold @length bytes from @offset into the picture. */
static void muxlcd_fbdev_damage(struct fb_info *info, size_t offset, size_t length)
{
	struct muxlcd *lcd = muxlcd_from_info(info);
	struct drm_rect rows = {
		.x2 = lcd->screen.x2,
		.y1 = offset / info->fix.line_length,
		.y2 = DIV_ROUND_UP(offset + length, info->fix.line_length),
	};

	guard(mutex)(&lcd->lock);
	if (muxlcd_picture_is_drm(lcd))
		return;

	muxlcd_picture_damage(lcd, &lcd->wanted.fbdev, &rows);
	muxlcd_flush_soon(lcd);
}

/* Makes the screen the buffer from row @top on, or black if @pixels is NULL. */
static void muxlcd_fbdev_show(struct muxlcd *lcd, const void *pixels, unsigned int top)
{
	guard(mutex)(&lcd->lock);
	lcd->wanted.fbdev = (struct muxlcd_layer) {
		.pixels = pixels,
		.pitch = lcd->screen.x2 * MUXLCD_FBDEV_CPP,
		.format = DRM_FORMAT_XRGB8888,
		.dst = lcd->screen,
		.src_y = top,
	};
}

static ssize_t muxlcd_fbdev_write(struct fb_info *info, const char __user *buf, size_t count,
				  loff_t *ppos)
{
	ssize_t written = fb_sys_write(info, buf, count, ppos);

	if (written > 0)
		muxlcd_fbdev_damage(info, *ppos - written, written);

	return written;
}

/* One span for all pages, so that no flush sees half of a frame. */
static void muxlcd_fbdev_deferred_io(struct fb_info *info, struct list_head *pagerefs)
{
	unsigned long start = ULONG_MAX, end = 0;
	struct fb_deferred_io_pageref *pageref;

	list_for_each_entry(pageref, pagerefs, list) {
		start = min(start, pageref->offset);
		end = max(end, pageref->offset + PAGE_SIZE);
	}

	if (start < end)
		muxlcd_fbdev_damage(info, start, end - start);
}

/* A program that only stores has no other way to learn that its display is gone. */
static vm_fault_t muxlcd_fbdev_page_mkwrite(struct vm_fault *vmf)
{
	const struct muxlcd_fbdev *fbdev = container_of(vmf->vma->vm_ops, struct muxlcd_fbdev,
							vm_ops);
	vm_fault_t ret;
	int idx;

	if (!drm_dev_enter(&fbdev->lcd->drm, &idx))
		return VM_FAULT_SIGBUS;

	ret = fbdev->deferred_vm_ops->page_mkwrite(vmf);
	drm_dev_exit(idx);

	return ret;
}

static int muxlcd_fbdev_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct muxlcd_fbdev *fbdev = info->par;
	int ret = fb_deferred_io_mmap(info, vma);

	if (ret)
		return ret;

	lockdep_assert_held(&info->mm_lock);
	if (!fbdev->deferred_vm_ops) {
		fbdev->deferred_vm_ops = vma->vm_ops;
		fbdev->vm_ops = *vma->vm_ops;
		fbdev->vm_ops.page_mkwrite = muxlcd_fbdev_page_mkwrite;
	}
	vma->vm_ops = &fbdev->vm_ops;

	return 0;
}

static void muxlcd_fbdev_console_work(struct work_struct *work)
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

static void muxlcd_fbdev_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	sys_fillrect(info, rect);
	muxlcd_fbdev_console_drew(info);
}

static void muxlcd_fbdev_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	sys_copyarea(info, area);
	muxlcd_fbdev_console_drew(info);
}

static void muxlcd_fbdev_imageblit(struct fb_info *info, const struct fb_image *image)
{
	sys_imageblit(info, image);
	muxlcd_fbdev_console_drew(info);
}

static int muxlcd_fbdev_setcolreg(unsigned int index, unsigned int red, unsigned int green,
				  unsigned int blue, unsigned int alpha, struct fb_info *info)
{
	struct muxlcd_fbdev *fbdev = info->par;

	if (index >= MUXLCD_FBDEV_COLORS)
		return -EINVAL;

	fbdev->palette[index] = (red >> 8) << 16 | (green >> 8) << 8 | blue >> 8;

	return 0;
}

/* The console is the only opener that is not a user. */
static int muxlcd_fbdev_open(struct fb_info *info, int user)
{
	return user || muxlcd_from_info(info)->config.console ? 0 : -ENODEV;
}

/* There is one mode. A request that fits into it is rounded up to it. */
static int muxlcd_fbdev_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct fb_var_screeninfo mode = info->var;

	if (var->xres > mode.xres || var->yres > mode.yres ||
	    var->xres_virtual > mode.xres_virtual || var->yres_virtual > mode.yres_virtual ||
	    var->xoffset || var->yoffset > mode.yres_virtual - mode.yres)
		return -EINVAL;

	mode.yoffset = var->yoffset;
	mode.activate = var->activate;
	*var = mode;

	return 0;
}

/* On a switch to a text console, a compositor drops master but leaves its planes on. */
static int muxlcd_fbdev_set_par(struct fb_info *info)
{
	struct muxlcd *lcd = muxlcd_from_info(info);

	if (oops_in_progress)
		return -EBUSY;

	guard(mutex)(&lcd->lock);
	if (lcd->wanted.has_master && !(info->var.activate & FB_ACTIVATE_KD_TEXT))
		return 0;

	lcd->wanted.planes_hidden = true;
	lcd->wanted.drm_blank = false;
	muxlcd_picture_draw(lcd, &lcd->screen);
	muxlcd_flush_soon(lcd);

	return 0;
}

static int muxlcd_fbdev_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	if (oops_in_progress)
		return -EBUSY;

	muxlcd_fbdev_show(muxlcd_from_info(info), info->screen_buffer, var->yoffset);
	muxlcd_fbdev_damage(info, 0, info->screen_size);

	return 0;
}

static int muxlcd_fbdev_blank(int blank, struct fb_info *info)
{
	struct muxlcd *lcd = muxlcd_from_info(info);

	if (oops_in_progress)
		return -EBUSY;

	guard(mutex)(&lcd->lock);
	lcd->wanted.fbdev_blank = blank != FB_BLANK_UNBLANK;
	muxlcd_flush_soon(lcd);

	return 0;
}

static int muxlcd_fbdev_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	ktime_t next;

	if (cmd != FBIO_WAITFORVSYNC)
		return -ENOTTY;

	next = muxlcd_vblank_next(muxlcd_from_info(info));
	do {
		if (signal_pending(current))
			return -ERESTARTSYS;
		set_current_state(TASK_INTERRUPTIBLE);
	} while (schedule_hrtimeout(&next, HRTIMER_MODE_ABS));

	return 0;
}

/* Runs after the last close, which may be long after the unbind. */
static void muxlcd_fbdev_destroy(struct fb_info *info)
{
	struct muxlcd_fbdev *fbdev = info->par;
	struct muxlcd *lcd = fbdev->lcd;

	if (info->fbdefio)
		fb_deferred_io_cleanup(info);
	cancel_work_sync(&fbdev->console_work);
	muxlcd_fbdev_show(lcd, NULL, 0);

	fb_dealloc_cmap(&info->cmap);
	vfree(info->screen_buffer);
	framebuffer_release(info);
	drm_dev_put(&lcd->drm);
}

#define MUXLCD_FBDEV_OPS				\
	.owner = THIS_MODULE,				\
	.fb_open = muxlcd_fbdev_open,			\
	.fb_read = fb_sys_read,				\
	.fb_write = muxlcd_fbdev_write,			\
	.fb_setcolreg = muxlcd_fbdev_setcolreg,		\
	.fb_blank = muxlcd_fbdev_blank,			\
	.fb_pan_display = muxlcd_fbdev_pan_display,	\
	.fb_fillrect = muxlcd_fbdev_fillrect,		\
	.fb_copyarea = muxlcd_fbdev_copyarea,		\
	.fb_imageblit = muxlcd_fbdev_imageblit,		\
	.fb_ioctl = muxlcd_fbdev_ioctl,			\
	.fb_compat_ioctl = muxlcd_fbdev_ioctl,		\
	.fb_mmap = muxlcd_fbdev_mmap,			\
	.fb_destroy = muxlcd_fbdev_destroy

static const struct fb_ops muxlcd_fbdev_ops = {
	MUXLCD_FBDEV_OPS,
	.fb_check_var = muxlcd_fbdev_check_var,
	.fb_set_par = muxlcd_fbdev_set_par,
};

static const struct fb_ops muxlcd_fbdev_small_ops = {
	MUXLCD_FBDEV_OPS,
};

static void muxlcd_fbdev_describe(struct fb_info *info, const struct muxlcd *lcd)
{
	struct fb_var_screeninfo *var = &info->var;
	struct fb_fix_screeninfo *fix = &info->fix;

	var->xres = lcd->screen.x2;
	var->yres = lcd->screen.y2;
	var->xres_virtual = var->xres;
	var->yres_virtual = var->yres * muxlcd_fbdev_overalloc / 100;
	var->bits_per_pixel = MUXLCD_FBDEV_CPP * BITS_PER_BYTE;
	var->red = (struct fb_bitfield) { .offset = 16, .length = 8 };
	var->green = (struct fb_bitfield) { .offset = 8, .length = 8 };
	var->blue = (struct fb_bitfield) { .offset = 0, .length = 8 };
	var->width = lcd->config.width_mm;
	var->height = lcd->config.height_mm;

	strscpy(fix->id, "muxlcd", sizeof(fix->id));
	fix->type = FB_TYPE_PACKED_PIXELS;
	fix->visual = FB_VISUAL_TRUECOLOR;
	fix->ypanstep = 1;
	fix->line_length = var->xres * MUXLCD_FBDEV_CPP;
	fix->smem_len = fix->line_length * var->yres_virtual;

	info->screen_size = fix->smem_len;
	info->flags = FBINFO_VIRTFB | FBINFO_READS_FAST;
	info->skip_vt_switch = true;
}

static int muxlcd_fbdev_init(struct fb_info *info, struct muxlcd *lcd)
{
	struct muxlcd_fbdev *fbdev = info->par;
	int ret;

	drm_dev_get(&lcd->drm);
	fbdev->lcd = lcd;
	fbdev->info = info;
	INIT_WORK(&fbdev->console_work, muxlcd_fbdev_console_work);

	muxlcd_fbdev_describe(info, lcd);
	if (min(info->var.xres, info->var.yres) < MUXLCD_FBDEV_MIN_SIZE)
		info->fbops = &muxlcd_fbdev_small_ops;
	else
		info->fbops = &muxlcd_fbdev_ops;
	info->pseudo_palette = fbdev->palette;

	info->screen_buffer = vzalloc(info->screen_size);
	if (!info->screen_buffer)
		return -ENOMEM;
	muxlcd_fbdev_show(lcd, info->screen_buffer, 0);

	ret = fb_alloc_cmap(&info->cmap, MUXLCD_FBDEV_COLORS, 0);
	if (ret)
		return ret;

	fbdev->defio.delay = msecs_to_jiffies(MUXLCD_FBDEV_MMAP_MS);
	fbdev->defio.deferred_io = muxlcd_fbdev_deferred_io;
	info->fbdefio = &fbdev->defio;
	ret = fb_deferred_io_init(info);
	if (ret)
		info->fbdefio = NULL;

	return ret;
}

static void muxlcd_fbdev_unregister(void *data)
{
	struct fb_info *info = data;

	/* Protects the mapped pages again, so that the very next store faults. */
	flush_delayed_work(&info->deferred_work);
	unregister_framebuffer(info);
}

int muxlcd_fbdev_register(struct muxlcd *lcd)
{
	struct fb_info *info;
	int ret;

	info = framebuffer_alloc(sizeof(struct muxlcd_fbdev), lcd->drm.dev);
	if (!info)
		return -ENOMEM;

	/* When the console is refused, the call fails although it has registered. */
	ret = muxlcd_fbdev_init(info, lcd) ?: register_framebuffer(info);
	if (ret && !refcount_read(&info->count)) {
		muxlcd_fbdev_destroy(info);
		return ret;
	}

	return devm_add_action_or_reset(lcd->drm.dev, muxlcd_fbdev_unregister, info);
}

void __init muxlcd_fbdev_module_init(void)
{
	muxlcd_fbdev_overalloc = muxlcd_read_fbdev_overalloc();
}
