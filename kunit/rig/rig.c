// SPDX-License-Identifier: GPL-2.0-only

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>

#include "rig.h"
#include "tree.h"

#define QUIET_MS	100
#define MAX_SETTLE_MS	20000
#define TEXT_SIZE	512

static unsigned int seed = 1;
module_param(seed, uint, 0444);
MODULE_PARM_DESC(seed, "Seed of the random tests");

static DEFINE_IDA(rig_numbers);

int rig_suite_init(struct kunit_suite *suite)
{
	pr_info("    # %s: seed=%u\n", suite->name, seed);
	return rig_client_init();
}

void rig_suite_exit(struct kunit_suite *suite)
{
	rig_client_exit();
}

static char *new_text(struct rig *rig)
{
	char *text = kunit_kzalloc(rig->test, TEXT_SIZE, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(rig->test, text);
	return text;
}

struct muxlcd_sim_stats rig_stats(struct rig *rig)
{
	struct muxlcd_sim_stats stats;

	muxlcd_sim_stats(rig->sim, &stats);
	return stats;
}

static void expect_no_violation(struct rig *rig)
{
	char text[TEXT_SIZE];

	if (rig_stats(rig).violations)
		KUNIT_FAIL(rig->test, "%s: the model counted %llu violations:\n%s",
			   rig->board->name, rig_stats(rig).violations,
			   muxlcd_sim_violation_text(rig->sim, text, sizeof(text)));
}

/* Sleeps until the pins have been quiet for a while. */
void rig_settle(struct rig *rig)
{
	unsigned int waited;

	for (waited = 0; waited < MAX_SETTLE_MS; waited += QUIET_MS) {
		u64 pin_writes = rig_stats(rig).pin_writes;

		msleep(QUIET_MS);
		if (rig_stats(rig).pin_writes == pin_writes)
			return;
	}
	KUNIT_FAIL(rig->test, "the pins never fell quiet");
}

/* Settles, then empties the model's counters and log without losing a violation. */
void rig_restart_stats(struct rig *rig)
{
	rig_settle(rig);
	expect_no_violation(rig);
	muxlcd_sim_reset_stats(rig->sim);
}

void rig_expect_state(struct rig *rig, const char *name, int value)
{
	KUNIT_EXPECT_EQ_MSG(rig->test, muxlcd_sim_state(rig->sim, name), value, "%s of %s", name,
			    rig->board->name);
}

/* Returns a number below @limit. */
u32 rig_random(struct rig *rig, u32 limit)
{
	return prandom_u32_state(&rig->random) % limit;
}

static void destroy(struct kunit_resource *resource)
{
	struct rig *rig = resource->data;

	if (rig->dev)
		rig_unbind(rig);
	if (rig->sim)
		expect_no_violation(rig);
	while (rig->overlay_count) {
		int *id = &rig->overlays[--rig->overlay_count];

		KUNIT_EXPECT_EQ(rig->test, of_overlay_remove(id), 0);
	}
	ida_free(&rig_numbers, rig->number);
}

static void find_devices(struct rig *rig)
{
	char name[RIG_NAME_SIZE];
	struct device_node *node;

	snprintf(name, sizeof(name), "rig%u", rig->number);
	rig->sim = muxlcd_sim_find(name);

	snprintf(name, sizeof(name), "rig%u-lcd", rig->number);
	node = of_find_node_by_name(NULL, name);
	KUNIT_ASSERT_NOT_NULL(rig->test, node);
	rig->dev = of_fwnode_handle(node)->dev;
	of_node_put(node);
}

/* Applies and frees @source. */
static void apply(struct rig *rig, char *source)
{
	int ret;

	KUNIT_ASSERT_NOT_NULL(rig->test, source);
	KUNIT_ASSERT_LT(rig->test, rig->overlay_count, RIG_MAX_OVERLAYS);
	strreplace(source, '$', '0' + rig->number);
	ret = rig_tree_apply(source, &rig->overlays[rig->overlay_count++]);
	kfree(source);
	KUNIT_ASSERT_EQ(rig->test, ret, 0);

	/* A supplier that probes asynchronously starts a second round, for its consumers. */
	wait_for_device_probe();
	wait_for_device_probe();
	find_devices(rig);
}

/* Changes the live tree. @nodes cannot use the labels of earlier text. */
void rig_amend(struct rig *rig, const char *nodes)
{
	apply(rig, kstrdup(nodes, GFP_KERNEL));
}

/**
 * rig_build() - add a board to the device tree, whether or not its display probes
 * @test: the test, at whose end the board goes
 * @board: the board
 * @properties: added to the display's node, where they replace the board's
 * @nodes: added to the root
 *
 * Return: the rig.
 */
struct rig *rig_build(struct kunit *test, const struct rig_board *board,
		      const char *properties, const char *nodes)
{
	struct rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);
	int number;

	KUNIT_ASSERT_NOT_NULL(test, rig);
	number = ida_alloc_max(&rig_numbers, 9, GFP_KERNEL);
	KUNIT_ASSERT_GE(test, number, 0);

	rig->test = test;
	rig->board = board;
	rig->number = number;
	rig->look = (struct rig_look){
		.columns = board->width,
		.rows = board->height,
		.threshold = 128,
	};
	prandom_seed_state(&rig->random, (u64)seed << 32 | test->param_index << 8 | number);
	rig_defer(test, destroy, rig);
	rig_log_start(rig);
	apply(rig, kasprintf(GFP_KERNEL, "%s &lcd { %s }; %s", board->tree, properties, nodes));
	return rig;
}

/* As rig_build(), for a display that must probe. */
struct rig *rig_create(struct kunit *test, const struct rig_board *board, const char *properties)
{
	struct rig *rig = rig_build(test, board, properties, "");

	KUNIT_ASSERT_TRUE_MSG(test, rig_bound(rig), "%s did not probe", board->name);
	return rig;
}

bool rig_bound(struct rig *rig)
{
	return rig->dev && rig->dev->driver;
}

void rig_bind(struct rig *rig)
{
	KUNIT_ASSERT_EQ(rig->test, device_attach(rig->dev), 1);
}

void rig_unbind(struct rig *rig)
{
	device_release_driver(rig->dev);
}

struct child_search {
	const char *class;
	const char *name;
};

static int match_class(struct device *child, void *data)
{
	struct child_search *search = data;

	if (!child->class || strcmp(child->class->name, search->class))
		return 0;
	search->name = dev_name(child);
	return 1;
}

/* The display's name in a class: "graphics", "drm" or "muxlcd". */
const char *rig_child_name(struct rig *rig, const char *class)
{
	struct child_search search = { .class = class };

	device_for_each_child(rig->dev, &search, match_class);
	KUNIT_ASSERT_NOT_NULL_MSG(rig->test, search.name, "no device of class %s", class);
	return search.name;
}

static const char *sysfs_path(struct rig *rig, const char *file)
{
	char *path = new_text(rig);

	snprintf(path, TEXT_SIZE, "/sys/class/muxlcd/%s/%s", rig_child_name(rig, "muxlcd"), file);
	return path;
}

int rig_sysfs_try(struct rig *rig, const char *file, const char *text)
{
	return rig_attribute_write(sysfs_path(rig, file), text);
}

void rig_sysfs_set(struct rig *rig, const char *file, const char *text)
{
	KUNIT_ASSERT_EQ_MSG(rig->test, rig_sysfs_try(rig, file, text), 0, "%s = %s", file, text);
}

const char *rig_sysfs_get(struct rig *rig, const char *file)
{
	char *text = new_text(rig);

	KUNIT_ASSERT_EQ_MSG(rig->test, rig_attribute_read(sysfs_path(rig, file), text, TEXT_SIZE),
			    0, "reading %s", file);
	return text;
}

u64 rig_sysfs_number(struct rig *rig, const char *file)
{
	u64 number = 0;

	KUNIT_ASSERT_EQ(rig->test, kstrtou64(rig_sysfs_get(rig, file), 10, &number), 0);
	return number;
}

MODULE_SOFTDEP("pre: mc141539 ht0610");
MODULE_DESCRIPTION("KUnit suites for the muxlcd drivers");
MODULE_LICENSE("GPL");
