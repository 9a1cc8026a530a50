// SPDX-License-Identifier: GPL-2.0-only
/* One display, used through its framebuffer device and judged at its bus. */

#include <linux/fb.h>
#include <linux/file.h>
#include <linux/fs.h>
#include <linux/mm.h>
#include <linux/mman.h>
#include <linux/uaccess.h>

#include "bench.h"

#define WHITE	0xffffff

/* Maps @file, or fresh memory if it is NULL. Returns NULL on failure. */
void __user *bench_map(struct file *file, size_t size)
{
	unsigned long address = vm_mmap(file, 0, size, PROT_READ | PROT_WRITE,
					file ? MAP_SHARED : MAP_PRIVATE | MAP_ANONYMOUS, 0);

	return IS_ERR_VALUE(address) ? NULL : (void __user *)address;
}

static int screen_ioctl(struct file *fb, unsigned int command, struct fb_var_screeninfo *var)
{
	void __user *copy = bench_map(NULL, sizeof(*var));
	int ret = -EFAULT;

	if (!copy)
		return -ENOMEM;

	if (!copy_to_user(copy, var, sizeof(*var)))
		ret = fb->f_op->unlocked_ioctl(fb, command, (unsigned long)copy);
	if (!ret && copy_from_user(var, copy, sizeof(*var)))
		ret = -EFAULT;
	vm_munmap((unsigned long)copy, sizeof(*var));
	return ret;
}

/* ssd130x stays dark until someone sets its mode. */
static int set_mode(struct bench_display *display)
{
	struct fb_var_screeninfo var = {};
	int ret = screen_ioctl(display->fb, FBIOGET_VSCREENINFO, &var);

	display->width = var.xres;
	display->height = var.yres;
	display->size = var.xres * var.yres * sizeof(u32);
	if (ret || !display->is_rival)
		return ret;

	var.activate = FB_ACTIVATE_NOW | FB_ACTIVATE_FORCE;
	return screen_ioctl(display->fb, FBIOPUT_VSCREENINFO, &var);
}

/* Takes "LABEL:/dev/fbN". Call bench_close() after an error too. */
int bench_open(struct bench_display *display, char *label_and_fb)
{
	struct file *fb;
	int ret;

	display->label = strsep(&label_and_fb, ":");
	display->is_rival = !strcmp(display->label, BENCH_RIVAL);
	display->sim = muxlcd_sim_find(display->label);
	if (!display->sim || !label_and_fb)
		return -ENODEV;

	fb = filp_open(label_and_fb, O_RDWR, 0);
	if (IS_ERR(fb))
		return PTR_ERR(fb);

	display->fb = fb;
	ret = fb->f_op->unlocked_ioctl && fb->f_op->write ? set_mode(display) : -ENOTTY;
	if (ret)
		return ret;

	display->pixels = kvmalloc(display->size, GFP_KERNEL);
	display->buffer = bench_map(NULL, display->size);
	return display->pixels && display->buffer ? 0 : -ENOMEM;
}

void bench_close(struct bench_display *display)
{
	if (display->buffer)
		vm_munmap((unsigned long)display->buffer, display->size);
	kvfree(display->pixels);
	if (display->fb)
		fput(display->fb);
}

void bench_paint(struct bench_display *display, const u8 *frame)
{
	u32 *pixel = display->pixels;

	for (unsigned int y = 0; y < display->height; y++)
		for (unsigned int x = 0; x < display->width; x++)
			*pixel++ = bench_pixel(frame, display->width, x, y) ? WHITE : 0;
}

/* Puts @frame into the process's memory, ready for bench_write(). */
int bench_stage(struct bench_display *display, const u8 *frame)
{
	bench_paint(display, frame);
	return copy_to_user(display->buffer, display->pixels, display->size) ? -EFAULT : 0;
}

int bench_write(struct bench_display *display)
{
	loff_t offset = 0;
	ssize_t written = display->fb->f_op->write(display->fb, display->buffer, display->size,
						   &offset);

	return written == display->size ? 0 : -EIO;
}

int bench_set_shortcuts(struct bench_display *display, bool on)
{
	struct file *file;
	loff_t offset = 0;
	ssize_t written;
	char path[80];

	if (display->is_rival)
		return 0;

	snprintf(path, sizeof(path), "/sys/class/muxlcd/%s/shortcuts", display->label);
	file = filp_open(path, O_WRONLY, 0);
	if (IS_ERR(file))
		return PTR_ERR(file);

	written = kernel_write(file, on ? "1" : "0", 1, &offset);
	fput(file);
	return written < 0 ? written : 0;
}

void bench_restart_stats(struct bench_display *display)
{
	if (display->is_rival)
		bench_recorder_restart();
	else
		muxlcd_sim_reset_stats(display->sim);
}

static bool glass_shows(struct bench_display *display, const u8 *frame)
{
	struct muxlcd_sim_glass *glass = muxlcd_sim_glass(display->sim);
	bool same = glass && glass->width == display->width && glass->height == display->height;

	for (unsigned int y = 0; same && y < display->height; y++)
		for (unsigned int x = 0; x < display->width; x++)
			same &= muxlcd_sim_pixel(glass, x, y) ==
				bench_pixel(frame, display->width, x, y);
	kfree(glass);
	return same;
}

/* Fails unless the display shows @frame, and got there within the datasheet. */
int bench_check(struct bench_display *display, const u8 *frame, struct muxlcd_sim_stats *stats)
{
	bool shown;

	if (display->is_rival) {
		bench_recorder_stats(stats);
		shown = bench_recorder_shows(frame, display->width, display->height);
	} else {
		muxlcd_sim_stats(display->sim, stats);
		shown = glass_shows(display, frame);
	}
	if (shown && !stats->violations)
		return 0;

	pr_err("bench: %s shows the %s picture, after %llu violations\n", display->label,
	       shown ? "right" : "wrong", stats->violations);
	return -EILSEQ;
}
