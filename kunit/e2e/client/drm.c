// SPDX-License-Identifier: GPL-2.0-only
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "client.h"

static uint32_t add_framebuffer(int fd, const struct pbm *picture)
{
	uint32_t handle, pitch, id;
	uint64_t size, offset;
	void *pixels;

	MUST(drmModeCreateDumbBuffer(fd, picture->width, picture->height, 32, 0, &handle, &pitch,
				     &size));
	MUST(drmModeMapDumbBuffer(fd, handle, &offset));
	pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, offset);
	MUST(pixels == MAP_FAILED);
	picture_paint(picture, pixels, pitch, WHITE, BLACK);
	MUST(drmModeAddFB(fd, picture->width, picture->height, 24, 32, pitch, handle, &id));
	return id;
}

static drmModeRes *get_resources(int fd)
{
	drmModeRes *resources = drmModeGetResources(fd);

	MUST(!resources);
	if (resources->count_connectors != 1 || resources->count_crtcs != 1)
		errx(1, "there is not exactly one connector and one CRTC");
	return resources;
}

static drmModeModeInfo *get_mode(int fd, const drmModeRes *resources)
{
	drmModeConnector *connector = drmModeGetConnector(fd, resources->connectors[0]);

	MUST(!connector);
	if (connector->count_modes != 1)
		errx(1, "there are %d modes, not one", connector->count_modes);
	return connector->modes;
}

/* Cleans nothing up: the kernel has to cope with a client that just exits. */
void command_drm(char **args)
{
	static struct pbm picture;
	int fd = open_device(args[0]), status;
	drmModeRes *resources = get_resources(fd);
	pid_t child;

	picture_load(&picture, args[1]);
	MUST(drmModeSetCrtc(fd, resources->crtcs[0], add_framebuffer(fd, &picture), 0, 0,
			    resources->connectors, 1, get_mode(fd, resources)));

	MUST(posix_spawnp(&child, args[2], NULL, NULL, args + 2, environ));
	MUST(waitpid(child, &status, 0) != child);
	exit(!!status);
}

void command_drm_info(char **args)
{
	int fd = open_device(args[0]);
	drmModeRes *resources = get_resources(fd);
	/* Without the universal planes capability, only overlays are listed. */
	drmModePlaneRes *overlays = drmModeGetPlaneResources(fd);

	MUST(!overlays);
	if (!overlays->count_planes)
		errx(1, "there is no overlay plane");
	printf("%u %u %u %u\n", resources->connectors[0], resources->crtcs[0], overlays->planes[0],
	       get_mode(fd, resources)->vrefresh);
}
