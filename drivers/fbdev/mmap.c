// SPDX-License-Identifier: GPL-2.0-only
/*
 * Mappings of the framebuffer: the kernel's deferred I/O, and a fault for a
 * program that stores into one after its display has gone.
 */

#include <linux/mm.h>

#include "info.h"

/* A frame counts as drawn when no further page has been touched for this long. */
#define MUXLCD_FBDEV_QUIET_MS	5
/* At the latest, it is taken this long after its first store, give or take a tick. */
#define MUXLCD_FBDEV_LATEST_MS	20

/* The deferred I/O's own timer counts in ticks, which may be 10 ms long. */
static enum hrtimer_restart muxlcd_fbdev_quiet(struct hrtimer *timer)
{
	struct fb_info *info = container_of(timer, struct muxlcd_fbdev, quiet_timer)->info;

	if (cancel_delayed_work(&info->deferred_work))
		schedule_delayed_work(&info->deferred_work, 0);

	return HRTIMER_NORESTART;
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

static struct muxlcd_fbdev *muxlcd_fbdev_from_vma(struct vm_area_struct *vma)
{
	struct fb_info *info = vma->vm_file->private_data;

	return info->par;
}

static void muxlcd_fbdev_vm_open(struct vm_area_struct *vma)
{
	const struct vm_operations_struct *deferred = muxlcd_fbdev_from_vma(vma)->deferred_vm_ops;

	if (deferred->open)
		deferred->open(vma);
}

static void muxlcd_fbdev_vm_close(struct vm_area_struct *vma)
{
	const struct vm_operations_struct *deferred = muxlcd_fbdev_from_vma(vma)->deferred_vm_ops;

	if (deferred->close)
		deferred->close(vma);
}

static vm_fault_t muxlcd_fbdev_fault(struct vm_fault *vmf)
{
	return muxlcd_fbdev_from_vma(vmf->vma)->deferred_vm_ops->fault(vmf);
}

/* A program that only stores has no other way to learn that its display is gone. */
static vm_fault_t muxlcd_fbdev_page_mkwrite(struct vm_fault *vmf)
{
	struct muxlcd_fbdev *fbdev = muxlcd_fbdev_from_vma(vmf->vma);
	vm_fault_t ret;

	guard(mutex)(&fbdev->unplug_lock);
	if (fbdev->unplugged)
		return VM_FAULT_SIGBUS;

	ret = fbdev->deferred_vm_ops->page_mkwrite(vmf);
	hrtimer_start(&fbdev->quiet_timer, ms_to_ktime(MUXLCD_FBDEV_QUIET_MS), HRTIMER_MODE_REL);

	return ret;
}

static const struct vm_operations_struct muxlcd_fbdev_vm_ops = {
	.open = muxlcd_fbdev_vm_open,
	.close = muxlcd_fbdev_vm_close,
	.fault = muxlcd_fbdev_fault,
	.page_mkwrite = muxlcd_fbdev_page_mkwrite,
};

int muxlcd_fbdev_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct muxlcd_fbdev *fbdev = info->par;
	int ret = fb_deferred_io_mmap(info, vma);

	if (ret)
		return ret;

	fbdev->deferred_vm_ops = vma->vm_ops;
	vma->vm_ops = &muxlcd_fbdev_vm_ops;

	return 0;
}

int muxlcd_fbdev_mmap_init(struct fb_info *info)
{
	struct muxlcd_fbdev *fbdev = info->par;
	int ret;

	hrtimer_setup(&fbdev->quiet_timer, muxlcd_fbdev_quiet, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	fbdev->defio.delay = msecs_to_jiffies(MUXLCD_FBDEV_LATEST_MS);
	fbdev->defio.deferred_io = muxlcd_fbdev_deferred_io;
	info->fbdefio = &fbdev->defio;
	ret = fb_deferred_io_init(info);
	if (ret)
		info->fbdefio = NULL;

	return ret;
}
