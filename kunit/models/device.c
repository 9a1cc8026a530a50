// SPDX-License-Identifier: GPL-2.0-only
/* Makes a board of each device tree node that asks for one. */

#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "board.h"
#include "mc141519.h"

#define DEFAULT_FRAME_RATE_HZ	64
#define MAX_FRAME_RATE_HZ	10000
#define OSCILLATIONS_PER_FRAME	1024

static LIST_HEAD(boards);
static DEFINE_MUTEX(boards_lock);
static struct dentry *debugfs_root;

struct muxlcd_sim *muxlcd_sim_find(const char *label)
{
	struct muxlcd_sim *sim;

	guard(mutex)(&boards_lock);
	list_for_each_entry(sim, &boards, node)
		if (!strcmp(sim->config.label, label))
			return sim;
	return NULL;
}
EXPORT_SYMBOL_GPL(muxlcd_sim_find);

static void add_board(struct muxlcd_sim *sim)
{
	guard(mutex)(&boards_lock);
	list_add(&sim->node, &boards);
}

static void remove_board(void *data)
{
	struct muxlcd_sim *sim = data;

	guard(mutex)(&boards_lock);
	list_del(&sim->node);
	muxlcd_sim_destroy(sim);
}

static void remove_debugfs(void *dir)
{
	debugfs_remove_recursive(dir);
}

static int read_frame(struct device *dev, struct sim_wiring *wiring)
{
	u32 rate = DEFAULT_FRAME_RATE_HZ;

	device_property_read_u32(dev, "muxlcd,frame-rate-hz", &rate);
	if (!rate || rate > MAX_FRAME_RATE_HZ)
		return dev_err_probe(dev, -EINVAL, "muxlcd,frame-rate-hz must be 1 to %d\n",
				     MAX_FRAME_RATE_HZ);

	wiring->frame_ns = NSEC_PER_SEC / rate;
	wiring->sync_pulse_ns = wiring->frame_ns / OSCILLATIONS_PER_FRAME;
	device_property_read_u32(dev, "muxlcd,sync-pulse-ns", &wiring->sync_pulse_ns);
	if (!wiring->sync_pulse_ns || wiring->sync_pulse_ns >= wiring->frame_ns)
		return dev_err_probe(dev, -EINVAL, "muxlcd,sync-pulse-ns must be 1 to %u\n",
				     wiring->frame_ns - 1);

	wiring->no_frame_sync = device_property_read_bool(dev, "muxlcd,no-frame-sync");
	return 0;
}

static int read_wiring(struct device *dev, u32 width, struct sim_wiring *wiring)
{
	u32 span[2] = { 0, width };

	if (device_property_present(dev, "muxlcd,columns") &&
	    (device_property_read_u32_array(dev, "muxlcd,columns", span, ARRAY_SIZE(span)) ||
	     (u64)span[0] + span[1] > width))
		return dev_err_probe(dev, -EINVAL,
				     "muxlcd,columns must be <first count> within %u\n", width);

	device_property_read_u32(dev, "muxlcd,slaves", &wiring->slaves);
	if (wiring->slaves > SIM_MAX_SLAVES)
		return dev_err_probe(dev, -EINVAL, "muxlcd,slaves must be 0 to %d\n",
				     SIM_MAX_SLAVES);

	wiring->first_column = span[0];
	wiring->columns = span[1];
	wiring->on_com16 = device_property_read_bool(dev, "muxlcd,glass-on-com16");
	wiring->frontplane_major = device_property_read_bool(dev, "muxlcd,frontplane-major");
	wiring->reads_inverted = device_property_read_bool(dev, "muxlcd,reads-inverted");
	return read_frame(dev, wiring);
}

static int read_panel(struct device *dev, struct sim_wiring *wiring)
{
	u32 chips = 1;

	device_property_read_u32(dev, "muxlcd,chips", &chips);
	if (!chips || chips > SIM_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "muxlcd,chips must be 1 to %d\n", SIM_MAX_CHIPS);

	wiring->mux = SIM_RAM_ROWS;
	device_property_read_u32(dev, "muxlcd,multiplex-ratio", &wiring->mux);
	if (wiring->mux < SIM_MIN_MUX || wiring->mux > SIM_RAM_ROWS)
		return dev_err_probe(dev, -EINVAL, "muxlcd,multiplex-ratio must be %d to %d\n",
				     SIM_MIN_MUX, SIM_RAM_ROWS);

	wiring->slaves = chips - 1;
	wiring->split = device_property_read_bool(dev, "muxlcd,split-panel");
	wiring->reverse_columns = device_property_read_bool(dev, "muxlcd,reverse-columns");
	wiring->external_timing = device_property_read_bool(dev, "muxlcd,external-timing");
	return 0;
}

static bool has_child(struct device *dev, const char *name)
{
	struct fwnode_handle *node = device_get_named_child_node(dev, name);

	fwnode_handle_put(node);
	return node;
}

static int choose_bridge(struct device *dev, struct sim_config *config)
{
	bool spi = has_child(dev, "spi"), i2c = has_child(dev, "i2c");

	if (!config->model->ops->needs_bridge || (!spi && !i2c))
		return 0;
	if (spi && i2c)
		return dev_err_probe(dev, -EINVAL, "a paged chip takes spi or i2c, not both\n");

	config->bridge = spi ? &muxlcd_sim_74hc164 : &muxlcd_sim_pcf8575;
	return 0;
}

static int read_config(struct platform_device *pdev, struct sim_config *config)
{
	const struct platform_device_id *id = platform_get_device_id(pdev);
	struct device *dev = &pdev->dev;

	if (device_property_read_string(dev, "label", &config->label))
		return dev_err_probe(dev, -EINVAL, "label is missing\n");
	if (muxlcd_sim_find(config->label))
		return dev_err_probe(dev, -EEXIST, "label %s is taken\n", config->label);

	config->model = id ? (const void *)id->driver_data : device_get_match_data(dev);
	config->clock = sim_clock_choose();
	config->absent = device_property_read_bool(dev, "muxlcd,absent");
	config->pull_up = device_property_read_bool(dev, "muxlcd,pull-up");
	config->cached_gpios = device_property_read_bool(dev, "muxlcd,cached-gpios");
	config->quiet = device_property_read_bool(dev, "muxlcd,quiet");
	if (config->model == &muxlcd_sim_mc141519)
		return read_panel(dev, &config->wiring);
	return choose_bridge(dev, config) ?:
	       read_wiring(dev, config->model->ops->width, &config->wiring);
}

static void put_node(void *node)
{
	fwnode_handle_put(node);
}

static int add_child(struct device *dev, struct muxlcd_sim *sim, const char *name,
		     int (*add)(struct device *, struct muxlcd_sim *, struct fwnode_handle *))
{
	struct fwnode_handle *node = device_get_named_child_node(dev, name);

	if (!node)
		return 0;

	return devm_add_action_or_reset(dev, put_node, node) ?: add(dev, sim, node);
}

static int add_controllers(struct device *dev, struct muxlcd_sim *sim)
{
	bool can_sleep = device_property_read_bool(dev, "muxlcd,sleeping-gpios");

	return sim_irq_add(dev, sim) ?:
	       sim_gpio_add(dev, sim, can_sleep) ?:
	       sim_pwm_add(dev, sim) ?:
	       sim_backlight_add(dev, sim) ?:
	       add_child(dev, sim, "regulator", sim_regulator_add) ?:
	       add_child(dev, sim, "spi", sim_spi_add) ?:
	       add_child(dev, sim, "i2c", sim_i2c_add);
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_config config = {};
	struct muxlcd_sim *sim;
	int ret;

	ret = read_config(pdev, &config);
	if (ret)
		return ret;

	sim = muxlcd_sim_create(&config);
	if (!sim)
		return -ENOMEM;

	add_board(sim);
	ret = devm_add_action_or_reset(dev, remove_board, sim);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(dev, remove_debugfs, sim_debugfs_add(sim, debugfs_root));
	if (ret)
		return ret;

	return add_controllers(dev, sim);
}

static const struct of_device_id sim_of_ids[] = {
	{ .compatible = "muxlcd,sim-mc141539", .data = &muxlcd_sim_mc141539 },
	{ .compatible = "muxlcd,sim-ht0610", .data = &muxlcd_sim_ht0610 },
	{ .compatible = "muxlcd,sim-mc141519", .data = &muxlcd_sim_mc141519 },
	{ .compatible = "muxlcd,sim-mc145000", .data = &muxlcd_sim_mc145000 },
	{ .compatible = "muxlcd,sim-mc14lc5003", .data = &muxlcd_sim_mc14lc5003 },
	{ .compatible = "muxlcd,sim-mc14lc5004", .data = &muxlcd_sim_mc14lc5004 },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_ids);

/* For boards described by software nodes. A name holds 19 characters. */
static const struct platform_device_id sim_ids[] = {
	{ .name = "muxlcd-sim-mc141539", .driver_data = (kernel_ulong_t)&muxlcd_sim_mc141539 },
	{ .name = "muxlcd-sim-ht0610", .driver_data = (kernel_ulong_t)&muxlcd_sim_ht0610 },
	{ .name = "muxlcd-sim-mc141519", .driver_data = (kernel_ulong_t)&muxlcd_sim_mc141519 },
	{ .name = "muxlcd-sim-mc145000", .driver_data = (kernel_ulong_t)&muxlcd_sim_mc145000 },
	{ .name = "muxlcd-sim-lc5003", .driver_data = (kernel_ulong_t)&muxlcd_sim_mc14lc5003 },
	{ .name = "muxlcd-sim-lc5004", .driver_data = (kernel_ulong_t)&muxlcd_sim_mc14lc5004 },
	{ }
};
MODULE_DEVICE_TABLE(platform, sim_ids);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "muxlcd-sim",
		.of_match_table = sim_of_ids,
	},
	.id_table = sim_ids,
	.probe = sim_probe,
};

static int __init sim_init(void)
{
	int ret;

	debugfs_root = debugfs_create_dir("muxlcd-sim", NULL);
	ret = platform_driver_register(&sim_driver);
	if (ret)
		debugfs_remove_recursive(debugfs_root);
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_driver_unregister(&sim_driver);
	debugfs_remove_recursive(debugfs_root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Pin-level models of multiplexed LCD controllers");
MODULE_LICENSE("GPL");
