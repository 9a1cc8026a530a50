// SPDX-License-Identifier: GPL-2.0-only
/*
 * Registers one struct muxlcd_driver on each of its buses.
 */

#include <linux/of.h>

#include "display.h"

static int muxlcd_suspend(struct device *dev)
{
	muxlcd_flush_set_suspended(dev_get_drvdata(dev), true);

	return 0;
}

static int muxlcd_resume(struct device *dev)
{
	muxlcd_flush_set_suspended(dev_get_drvdata(dev), false);

	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(muxlcd_pm_ops, muxlcd_suspend, muxlcd_resume);

static void muxlcd_driver_describe(struct device_driver *base, const struct muxlcd_driver *driver)
{
	base->name = driver->name;
	base->of_match_table = driver->of_match;
	base->pm = pm_sleep_ptr(&muxlcd_pm_ops);
}

static int muxlcd_driver_probe(const struct muxlcd_driver *driver, struct device *dev)
{
	/* A device can also match by its name alone. */
	if (!of_match_node(driver->of_match, dev->of_node))
		return dev_err_probe(dev, -ENODEV,
				     "needs a device tree node that is compatible with %s\n",
				     driver->of_match->compatible);

	return driver->probe(dev);
}

static int muxlcd_platform_probe(struct platform_device *pdev)
{
	return muxlcd_driver_probe(container_of(pdev->dev.driver, struct muxlcd_driver,
						platform.driver), &pdev->dev);
}

static void muxlcd_platform_halt(struct platform_device *pdev)
{
	muxlcd_flush_halt(platform_get_drvdata(pdev));
}

int muxlcd_driver_register(struct muxlcd_driver *driver, struct module *owner)
{
	muxlcd_driver_describe(&driver->platform.driver, driver);
	driver->platform.probe = muxlcd_platform_probe;
	driver->platform.remove = muxlcd_platform_halt;
	driver->platform.shutdown = muxlcd_platform_halt;

	return __platform_driver_register(&driver->platform, owner);
}
EXPORT_SYMBOL_GPL(muxlcd_driver_register);

void muxlcd_driver_unregister(struct muxlcd_driver *driver)
{
	platform_driver_unregister(&driver->platform);
}
EXPORT_SYMBOL_GPL(muxlcd_driver_unregister);
