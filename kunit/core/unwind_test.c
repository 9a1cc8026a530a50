// SPDX-License-Identifier: GPL-2.0-only
/* A probe in which any one allocation or resource fails. */

#include <linux/device.h>
#include <linux/kallsyms.h>
#include <linux/moduleparam.h>
#include <linux/of.h>
#include <linux/sched.h>
#include <trace/events/kmem.h>

#include "../rig/sets.h"

#define FAILSLAB	"/sys/kernel/debug/failslab/"
#define HOG		"&sim { hog { gpio-hog; gpios = <%u 0>; input; }; };"

static unsigned int allocation_stride = 1;
module_param(allocation_stride, uint, 0444);
MODULE_PARM_DESC(allocation_stride, "For slow kernels: fail only one allocation in so many");

static int count_child(struct device *child, void *count)
{
	++*(unsigned int *)count;
	return 0;
}

/* No class, DRM, framebuffer or LED device is left, and no supply is on. */
static void expect_unwound(struct rig *rig)
{
	unsigned int children = 0;

	device_for_each_child(rig->dev, &children, count_child);
	KUNIT_EXPECT_EQ(rig->test, children, 0);
	KUNIT_EXPECT_FALSE(rig->test, muxlcd_sim_level(rig->sim, MUXLCD_SIM_SPARE0));
	KUNIT_EXPECT_FALSE(rig->test, muxlcd_sim_level(rig->sim, MUXLCD_SIM_SPARE1));
	if (rig->board->has_standby)
		rig_expect_state(rig, "display_on", 0);
}

/* With all that a probe can get. */
static struct rig *create_in_full(struct kunit *test)
{
	const struct rig_board *board = rig_smallest(test, test->param_value);
	const char *more = board->in_full ?: "";

	if (rig_board_is(board, PORT))
		more = "/delete-property/ vlcd-supply; vdd-supply = <&vlcd>;";

	return rig_create_showing_42(test, board, rig_format(test, RIG_WITH_SUPPLIES "%s", more));
}

static void set_failslab(struct kunit *test, const char *path, const char *value)
{
	struct rig_file *file = rig_open(test, "%s", path);

	KUNIT_ASSERT_EQ(test, rig_write(file, value, strlen(value), 0), (ssize_t)strlen(value));
}

/* Sets the count of allocations to the one that fails, and returns what was left of it. */
static unsigned int set_fail_nth(unsigned int nth)
{
#ifdef CONFIG_FAULT_INJECTION
	swap(current->fail_nth, nth);
#endif
	return nth;
}

/*
 * drm_dev_init() itself oopses if it gets no device for its minor, or no name for that: it
 * passes the error pointer to put_device(). So the count rests from DRM's first allocation
 * until after those two.
 */
struct shield {
	struct task_struct *task;
	unsigned long first_caller, last_caller;
	unsigned int left;
};

static bool is_caller(unsigned long caller, unsigned long *known, const char *function)
{
	char name[KSYM_SYMBOL_LEN];

	if (!*known && sprint_symbol_no_offset(name, caller) && !strcmp(name, function))
		*known = caller;
	return caller == *known;
}

static void shield_the_minor(void *data, unsigned long caller, const void *memory, size_t asked,
			     size_t given, gfp_t flags, int node)
{
	struct shield *shield = data;

	if (current != shield->task || !in_task() || !memory)
		return;

	if (is_caller(caller, &shield->first_caller, "__devm_drm_dev_alloc"))
		shield->left = set_fail_nth(0);
	else if (is_caller(caller, &shield->last_caller, "drm_sysfs_minor_alloc") && shield->left)
		set_fail_nth(shield->left + 1);
}

static void lower_shield(struct kunit_resource *resource)
{
	unregister_trace_kmalloc(shield_the_minor, resource->data);
	tracepoint_synchronize_unregister();
}

static void raise_shield(struct kunit *test)
{
	struct shield *shield = kunit_kzalloc(test, sizeof(*shield), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, shield);
	shield->task = current;
	KUNIT_ASSERT_EQ(test, register_trace_kmalloc(shield_the_minor, shield), 0);
	rig_defer(test, lower_shield, shield);
}

/* Returns false if the probe made fewer allocations than @nth. */
static bool bind_failing(struct rig *rig, unsigned int nth)
{
	set_fail_nth(nth);
	rig_try_bind(rig);
	return !set_fail_nth(0);
}

static void any_allocation_may_fail(struct kunit *test)
{
	/* Each board starts elsewhere, so that together they try most of what they share. */
	unsigned int nth = 1 + test->param_index % allocation_stride;
	unsigned int tried = 0, refused = 0;
	struct rig *rig;
	bool failed;

	if (!IS_ENABLED(CONFIG_FAILSLAB) || !IS_ENABLED(CONFIG_FAULT_INJECTION_DEBUG_FS) ||
	    !IS_ENABLED(CONFIG_TRACEPOINTS) || !IS_ENABLED(CONFIG_KALLSYMS))
		kunit_skip(test, "needs FAILSLAB with its debugfs files, TRACEPOINTS and KALLSYMS");
	set_failslab(test, FAILSLAB "verbose", "0");
	set_failslab(test, FAILSLAB "ignore-gfp-wait", "N");

	rig = create_in_full(test);
	raise_shield(test);
	do {
		rig_unbind(rig);
		expect_unwound(rig);
		failed = bind_failing(rig, nth);
		tried += failed;
		refused += !rig_bound(rig);
		if (!rig_bound(rig))
			expect_unwound(rig);
		KUNIT_ASSERT_TRUE_MSG(test, rig_is_faultless(rig), "at allocation %u", nth);
		nth += allocation_stride;
	} while (failed);

	kunit_info(test, "%u allocations, %u refusals\n", tried, refused);
	KUNIT_EXPECT_GT(test, refused * allocation_stride, 50);
	KUNIT_ASSERT_TRUE(test, rig_bound(rig));
	rig_sysfs_set(rig, "message", "42");
	rig_look_for_text(rig, "42");
	rig_expect_glass(rig, rig_picture(rig));
}

/* Returns a bit for each line that the display's node names. */
static unsigned long lines_of(struct rig *rig)
{
	struct property *property;
	unsigned long lines = 0;
	unsigned int i;

	for_each_property_of_node(rig->dev->of_node, property) {
		const __be32 *cells = property->value;

		for (i = 1; strstr(property->name, "-gpios") && i < property->length / 4; i += 3)
			lines |= BIT(be32_to_cpu(cells[i]));
	}
	return lines;
}

static void any_gpio_may_be_taken(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value, "");
	unsigned long lines = lines_of(rig);
	unsigned int line;

	if (!lines)
		kunit_skip(test, "it has no GPIO");

	for_each_set_bit(line, &lines, BITS_PER_LONG) {
		rig_remove(rig);
		rig = rig_build(test, test->param_value, "", rig_format(test, HOG, line));
		rig_expect_refusal(rig, "-gpios");
		expect_unwound(rig);
	}
}

static void supply_may_refuse_to_come_on(struct kunit *test)
{
	struct rig *rig = rig_create(test, test->param_value,
				     "vdd-supply = <&vdd>; &sim { vdd: regulator { }; };");

	rig_unbind(rig);
	rig_fail(rig, MUXLCD_SIM_SUPPLY, 0, -EIO, false);
	rig_try_bind(rig);
	rig_expect_refusal(rig, "supply");
	expect_unwound(rig);
	rig_bind(rig);
	rig_expect_working(rig);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(any_allocation_may_fail, rig_boards),
	KUNIT_CASE_PARAM(any_gpio_may_be_taken, rig_boards),
	KUNIT_CASE_PARAM(supply_may_refuse_to_come_on, rig_boards),
	{}
};

RIG_SUITE(unwind, cases);
