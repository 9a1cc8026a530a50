// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <string.h>

#include "boot.h"
#include "files.h"

#define BEAGLEBONE_DIR "/lib/firmware"
#define FIRST_SLOT 4
#define LAST_SLOT 7

/* Raspberry Pi OS has a hook of the same name, which leaves the files alone. */
bool boot_files_are_generated(void)
{
	AUTO_FREE char *hook = read_file("/etc/kernel/postinst.d", "z50-raspi-firmware", NULL);

	return hook && strstr(hook, OWN_CONFIG);
}

static const char *raspberry_pi_dir(void)
{
	if (exists(FIRMWARE_DIR, "config.txt"))
		return FIRMWARE_DIR;
	return exists("/boot", "config.txt") ? "/boot" : NULL;
}

char *boot_overlay_path(const char *name)
{
	if (exists("/boot", "uEnv.txt"))
		return format(BEAGLEBONE_DIR "/%s.dtbo", name);
	return raspberry_pi_dir() ? format("%s/overlays/%s.dtbo", raspberry_pi_dir(), name) : NULL;
}

/* U-Boot applies its numbered overlays in order, and then the one that has no number. */
static char *beaglebone_line(const char *settings, const char *name)
{
	int free_slot = FIRST_SLOT + 1;

	for (int slot = FIRST_SLOT; slot <= LAST_SLOT; slot++) {
		AUTO_FREE char *start = format("\nuboot_overlay_addr%d=", slot);
		AUTO_FREE char *own = format("%s" BEAGLEBONE_DIR "/%s.dtbo", start, name);

		if (strstr(settings, own))
			return format("%s", own + 1);
		if (strstr(settings, start))
			free_slot = slot + 1;
	}
	if (free_slot > LAST_SLOT)
		return format("dtb_overlay=" BEAGLEBONE_DIR "/%s.dtbo", name);
	return format("uboot_overlay_addr%d=" BEAGLEBONE_DIR "/%s.dtbo", free_slot, name);
}

void boot_print_overlay_line(const char *name)
{
	AUTO_FREE char *uenv = read_file("/boot", "uEnv.txt", NULL);
	AUTO_FREE char *settings = format("\n%s", uenv ?: "");
	AUTO_FREE char *line = uenv ? beaglebone_line(settings, name) :
				      format("dtoverlay=%s", name);

	fputs("Put this line after the display's own in ", stdout);
	if (uenv)
		fputs("/boot/uEnv.txt", stdout);
	else if (boot_files_are_generated())
		fputs(DEFAULTS_DIR "/" OWN_CONFIG ", " REGENERATE, stdout);
	else
		printf("%s/config.txt", raspberry_pi_dir());
	printf(", and reboot:\n%s\n", line);
}
