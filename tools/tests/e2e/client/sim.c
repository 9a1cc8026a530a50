// SPDX-License-Identifier: GPL-2.0-only
/* Judging by a model's glass. The waits are in virtual time, and cost nothing. */
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "client.h"

/* A bus that has been quiet for this long has finished. */
#define QUIET_US	100000
#define MAX_WAITS	100

static struct pbm glass, expected;

static const char *sim_file(const char *sim, const char *name)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", sim, name);
	return path;
}

/* As of the last look at the bus */
static unsigned long cycles, transfers;

static unsigned long sim_cycles(const char *sim)
{
	static int fd;
	char stats[1024] = "";

	/* A command has one model, and a system call is dear in this kernel. */
	fd = fd ?: open(sim_file(sim, "stats"), O_RDONLY);
	MUST(pread(fd, stats, sizeof(stats) - 1, 0) < 0);
	if (sscanf(stats, "cycles %lu", &cycles) != 1 ||
	    sscanf(strstr(stats, "\ntransfers ") ?: "", " transfers %lu", &transfers) != 1)
		errx(1, "%s counts no cycles or transfers", sim);
	return cycles;
}

static void read_settled_glass(const char *sim)
{
	unsigned long before, after = sim_cycles(sim);
	int waits = 0;

	do {
		if (waits++ == MAX_WAITS)
			errx(1, "the bus never comes to rest");
		before = after;
		usleep(QUIET_US);
		after = sim_cycles(sim);
	} while (after != before);

	picture_load(&glass, sim_file(sim, "glass"));
}

static void expect_glass(const char *sim, int frame)
{
	int wrong = 0;

	read_settled_glass(sim);
	/* An icon line must be dark, as the picture is below its last row. */
	if (glass.width != expected.width ||
	    (glass.height != expected.height && glass.height != expected.height + 1))
		errx(1, "the glass is %d x %d, not %d x %d", glass.width, glass.height,
		     expected.width, expected.height);

	for (int y = 0; y < glass.height; y++)
		for (int x = 0; x < glass.width; x++)
			wrong += pbm_pixel(&glass, x, y) !=
				 (y < expected.height && pbm_pixel(&expected, x, y));
	if (!wrong)
		return;

	pbm_print(&glass);
	errx(1, "frame %d: %d pixels of the glass are wrong", frame, wrong);
}

void command_expect(char **args)
{
	picture_load(&expected, args[1]);
	expect_glass(args[0], 0);
}

void command_rows(char **args)
{
	read_settled_glass(args[0]);
	for (int y = 0; y < glass.height; y++) {
		for (int x = 0; x < glass.width; x++)
			putchar('0' + pbm_pixel(&glass, x, y));
		putchar('\n');
	}
}

/* The first frame is only the starting point, so its cycles are not counted. */
void command_play(char **args)
{
	int fd = open_device(args[0]), frame;
	unsigned long start = 0, last = 0, worst = 0, now;

	for (frame = 0; pbm_read(&expected, stdin); frame++, last = now) {
		fbdev_write(fd, &expected, WHITE, BLACK);
		expect_glass(args[1], frame);
		/* The workloads reckon SPI with a D/C line in microseconds. */
		now = args[2] ? 2 * cycles + 20 * transfers : cycles;
		if (!frame)
			start = now;
		else if (now - last > worst)
			worst = now - last;
	}
	printf("%d %lu %lu\n", frame - 1, last - start, worst);
}
