/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A rig is a simulated board with a display on it, described by device tree
 * nodes. Tests reach the driver only as a program does, and judge it only by
 * what the model saw at its pins. When a test ends, each of its rigs unbinds
 * the driver and fails the test if the model counted a violation.
 */
#ifndef RIG_H
#define RIG_H

#include <kunit/test.h>
#include <linux/kmsg_dump.h>
#include <linux/prandom.h>

#include "../models/sim.h"
#include "client.h"

#define RIG_NAME_SIZE		32
#define RIG_MAX_OVERLAYS	4

/*
 * In @tree, $ stands for the rig's number. The model has the tree label sim and
 * the label property "rig$"; the display is "lcd: rig$-lcd".
 */
struct rig_board {
	const char *name;
	const char *tree;
	unsigned int width, height;
};

extern const struct rig_board rig_boards[2];

#define rig_mc141539_gpio	(rig_boards[0])
#define rig_ht0610_gpio		(rig_boards[1])

/* The wiring that a board with few pins leaves out. */
#define RIG_WITHOUT_OPTIONAL_PINS			\
	"/delete-property/ rw-gpios;"			\
	"/delete-property/ enable-gpios;"		\
	"/delete-property/ reset-gpios;"

/* A regulator with the tree label @label, switched by a line of the model. */
#define RIG_REGULATOR(label, line)						\
	#label ": rig$-" #label " { compatible = \"regulator-fixed\";"		\
	"regulator-name = \"rig$-" #label "\"; gpio = <&sim " #line " 0>;"	\
	"enable-active-high; };"

/* Defines table_row_gen_params() for a table whose rows have a name. */
#define RIG_TABLE(table)							\
	static void table##_describe(typeof((table) + 0) row, char *text)	\
	{									\
		strscpy(text, row->name, KUNIT_PARAM_DESC_SIZE);		\
	}									\
	KUNIT_ARRAY_PARAM(table##_row, table, table##_describe)

/* How a picture should reach the glass. A test that changes that says so here. */
struct rig_look {
	unsigned int first_column, columns, rows;
	unsigned int rotation;
	unsigned int threshold;
	bool reverse_columns, reverse_rows;
	bool invert, dither;
};

struct rig {
	struct kunit *test;
	const struct rig_board *board;
	unsigned int number;
	struct muxlcd_sim *sim;
	struct device *dev;
	struct rig_look look;
	struct rnd_state random;
	struct kmsg_dump_iter log;
	int overlays[RIG_MAX_OVERLAYS];
	unsigned int overlay_count;
};

/* rig.c */
int rig_suite_init(struct kunit_suite *suite);
void rig_suite_exit(struct kunit_suite *suite);

#define RIG_SUITE(suite, cases)				\
	static struct kunit_suite suite##_suite = {	\
		.name = "muxlcd_" #suite,		\
		.suite_init = rig_suite_init,		\
		.suite_exit = rig_suite_exit,		\
		.test_cases = cases,			\
	};						\
	kunit_test_suite(suite##_suite)

struct rig *rig_build(struct kunit *test, const struct rig_board *board,
		      const char *properties, const char *nodes);
struct rig *rig_create(struct kunit *test, const struct rig_board *board, const char *properties);
void rig_amend(struct rig *rig, const char *nodes);
bool rig_bound(struct rig *rig);
void rig_bind(struct rig *rig);
void rig_unbind(struct rig *rig);
const char *rig_child_name(struct rig *rig, const char *class);

int rig_sysfs_try(struct rig *rig, const char *file, const char *text);
void rig_sysfs_set(struct rig *rig, const char *file, const char *text);
const char *rig_sysfs_get(struct rig *rig, const char *file);
u64 rig_sysfs_number(struct rig *rig, const char *file);

void rig_settle(struct rig *rig);
struct muxlcd_sim_stats rig_stats(struct rig *rig);
void rig_restart_stats(struct rig *rig);
u32 rig_random(struct rig *rig, u32 limit);
void rig_expect_state(struct rig *rig, const char *name, int value);

/* log.c */
void rig_log_start(struct rig *rig);
unsigned int rig_log_errors(struct rig *rig, const char **last);

/* picture.c: what a client draws, as luma, before rotation */
struct rig_picture {
	unsigned int width, height;
	u8 luma[];
};

#define RIG_PIXEL(picture, x, y) (*rig_pixel(picture, x, y))

static inline u8 *rig_pixel(struct rig_picture *picture, unsigned int x, unsigned int y)
{
	return &picture->luma[y * picture->width + x];
}

u8 rig_luma(u8 red, u8 green, u8 blue);
struct rig_picture *rig_picture(struct rig *rig);
struct rig_picture *rig_random_picture(struct rig *rig);
bool rig_glass_shows(struct rig *rig, struct rig_picture *picture);
bool rig_expect_glass_at(struct rig *rig, struct rig_picture *picture, int line);

/* Waits for the pins to settle. Returns whether the glass shows the picture. */
#define rig_expect_glass(rig, picture) rig_expect_glass_at(rig, picture, __LINE__)

/* fbdev.c */
struct rig_file *rig_fb_open(struct rig *rig);
u32 *rig_fb_pixels(struct rig *rig, struct rig_picture *picture);
void rig_fb_draw(struct rig *rig, struct rig_picture *picture);
struct rig_picture *rig_fb_draw_random(struct rig *rig);
void rig_fb_blank(struct rig *rig, int level);

static inline size_t rig_fb_size(const struct rig_picture *picture)
{
	return picture->width * picture->height * sizeof(u32);
}

#endif
