// SPDX-License-Identifier: GPL-2.0-only
/* Writes and reads a display's framebuffer, or a rectangle of it. */

#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "../base/files.h"
#include "../base/util.h"
#include "display.h"
#include "turn.h"

static int read_layout(const struct display *display, struct fb_var_screeninfo *var,
		       struct fb_fix_screeninfo *fix)
{
	if (ioctl(display->fd, FBIOGET_VSCREENINFO, var) ||
	    ioctl(display->fd, FBIOGET_FSCREENINFO, fix))
		return fail("%s: %m", display->device);
	if (var->bits_per_pixel != 32 || (var->xoffset + var->xres) * 4 > fix->line_length)
		return fail("%s is not an XRGB8888 framebuffer", display->device);
	return 0;
}

int display_open(struct display *display)
{
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;

	display->fd = open(display->device, O_RDWR | O_CLOEXEC);
	if (display->fd < 0)
		return fail("%s: %m%s", display->device,
			    errno == EACCES ? " (join its group, usually video)" : "");
	if (read_layout(display, &var, &fix)) {
		display_close(display);
		return -1;
	}
	display->left = 0;
	display->top = 0;
	display->width = var.xres;
	display->height = var.yres;
	display->is_area = false;
	return 0;
}

int display_open_area(struct display *display, const char *area)
{
	int left, top, width, height, end = 0;

	if (!area)
		return display_open(display);
	if (sscanf(area, "%5d,%5d,%5d,%5d%n", &left, &top, &width, &height, &end) != 4 ||
	    area[end] || left < 0 || top < 0 || width < 1 || height < 1) {
		fail("--area takes X,Y,W,H in pixels, such as 0,8,64,16, not '%s'", area);
		return WRONG_USAGE;
	}
	if (display_open(display))
		return -1;
	if (left + width > display->width || top + height > display->height) {
		display_close(display);
		return fail("--area %s goes beyond the display's %d x %d pixels", area,
			    display->width, display->height);
	}
	display->left = left;
	display->top = top;
	display->width = width;
	display->height = height;
	display->is_area = true;
	return 0;
}

/* A bright pixel drives its segment, so ink is brightness. */
static void put_pixels(uint32_t *corner, size_t pitch, const struct canvas *canvas)
{
	for (int y = 0; y < canvas->height; y++, corner += pitch / sizeof(*corner))
		for (int x = 0; x < canvas->width; x++)
			corner[x] = canvas->ink[y * canvas->width + x] * 0x010101;
}

/*
 * A write would take whole rows, and with them what other programs draw beside the area.
 * Taking turns keeps another area's fsync() from sending half of this one.
 */
static int store_area(const struct display *display, const struct canvas *canvas,
		      const struct fb_var_screeninfo *var, const struct fb_fix_screeninfo *fix)
{
	char *memory = mmap(NULL, fix->smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, display->fd,
			    0);
	uint32_t *row;
	int ret;

	if (memory == MAP_FAILED)
		return fail("%s: %m", display->device);
	row = (uint32_t *)(memory + (var->yoffset + display->top) * fix->line_length);
	turn_begin(display->fd);
	put_pixels(row + var->xoffset + display->left, fix->line_length, canvas);
	ret = fsync(display->fd) ? fail("%s: %m", display->device) : 0;
	turn_end(display->fd);
	munmap(memory, fix->smem_len);
	return ret;
}

/* One write, so that the driver never sees half a frame. */
static int write_frame(const struct display *display, const void *frame, size_t size, off_t offset)
{
	ssize_t written;

	if (lseek(display->fd, offset, SEEK_SET) < 0)
		return fail("%s: %m", display->device);
	written = write(display->fd, frame, size);
	if (written < 0)
		return fail("%s: %m", display->device);
	if ((size_t)written != size)
		return fail("%s took only %zd of %zu bytes", display->device, written, size);
	return 0;
}

int display_show(const struct display *display, const struct canvas *canvas)
{
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	uint32_t *frame;
	int ret;

	/* Another program may have panned since the last frame. */
	if (read_layout(display, &var, &fix))
		return -1;

	if (display->is_area)
		return store_area(display, canvas, &var, &fix);

	frame = zalloc(canvas->height, fix.line_length);
	put_pixels(frame + var.xoffset, fix.line_length, canvas);
	ret = write_frame(display, frame, (size_t)canvas->height * fix.line_length,
			  (off_t)var.yoffset * fix.line_length);
	free(frame);
	return ret;
}

static uint8_t luma(uint32_t xrgb)
{
	return (77 * (xrgb >> 16 & 0xff) + 150 * (xrgb >> 8 & 0xff) + 29 * (xrgb & 0xff)) / 256;
}

struct canvas *display_read(const struct display *display)
{
	AUTO_FREE uint32_t *frame = NULL;
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	struct canvas *canvas;
	ssize_t size;

	if (read_layout(display, &var, &fix))
		return NULL;
	size = (ssize_t)display->height * fix.line_length;
	frame = zalloc(size, 1);
	if (pread(display->fd, frame, size, (off_t)var.yoffset * fix.line_length) != size) {
		fail("%s: cannot read a whole frame", display->device);
		return NULL;
	}

	canvas = canvas_new(display->width, display->height);
	for (int y = 0; y < canvas->height; y++) {
		const uint32_t *row = frame + y * fix.line_length / sizeof(*frame) + var.xoffset;

		for (int x = 0; x < canvas->width; x++)
			canvas->ink[y * canvas->width + x] = luma(row[x]);
	}
	return canvas;
}

void display_close(struct display *display)
{
	close(display->fd);
}
