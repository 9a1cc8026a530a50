// SPDX-License-Identifier: GPL-2.0-only
/*
 * The meter for displays on GPIOs, and for ssd130x. Tracepoints tell when the bus
 * is in use. The rest, from the start to the end of the last update, is the driver's.
 *
 *		the bus is taken		and given back
 * muxlcd	a plan is ready, or a pin moves	the flush ends
 * ssd130x	D/C is set			the SPI message is done
 */

#include <linux/sched.h>

#include "../../drivers/controllers/mc141519/trace.h"
#include "../../drivers/engines/paged/trace.h"
#include "../../drivers/core/trace.h"
#include "bench.h"

/* The quiet after the last update. It outlasts the frame that a segment chip's latch lags. */
#define SETTLE_MS	40
#define MAX_WAITS	100

struct spi_message;

static struct {
	u64 start, end, on_bus, bus_taken, last_pin;
	unsigned int updates;
} meter;

static void give_bus_back(u64 when)
{
	if (meter.bus_taken)
		meter.on_bus += when - meter.bus_taken;
	meter.bus_taken = 0;
}

static void use_bus(void)
{
	meter.last_pin = bench_host_ticks();
	if (!meter.bus_taken)
		meter.bus_taken = meter.last_pin;
}

static void end_update(void)
{
	meter.end = bench_host_ticks();
	give_bus_back(meter.end);
	meter.updates++;
}

static void on_pin(void *unused, unsigned int gpio, int get, int value)
{
	use_bus();
}

static void on_paged_plan(void *unused, const char *name, unsigned int words, unsigned int scroll,
			  bool clear)
{
	if (words)
		use_bus();
}

/* A split panel's lower half is planned after the upper half was sent. */
static void on_row_plan(void *unused, const char *name, unsigned int half, unsigned int rows,
			unsigned int loads, unsigned int bits)
{
	give_bus_back(meter.last_pin);
	if (rows)
		use_bus();
}

static void on_flush(void *unused, const char *name, unsigned int power, bool resend, int result,
		     u64 ns)
{
	end_update();
}

static void on_spi_done(void *unused, struct spi_message *message)
{
	end_update();
}

static const struct bench_probe probes[] = {
	{ "gpio_value", on_pin },
	{ "spi_message_done", on_spi_done },
};

static int attach(void)
{
	int ret = bench_probes_attach(probes, ARRAY_SIZE(probes));

	if (ret)
		return ret;

	ret = register_trace_muxlcd_paged_plan(on_paged_plan, NULL);
	if (ret)
		goto no_paged_plan;
	ret = register_trace_muxlcd_row_plan(on_row_plan, NULL);
	if (ret)
		goto no_row_plan;
	ret = register_trace_muxlcd_flush(on_flush, NULL);
	if (!ret)
		return 0;

	unregister_trace_muxlcd_row_plan(on_row_plan, NULL);
no_row_plan:
	unregister_trace_muxlcd_paged_plan(on_paged_plan, NULL);
no_paged_plan:
	bench_probes_detach(probes, ARRAY_SIZE(probes));
	return ret;
}

static void detach(void)
{
	unregister_trace_muxlcd_flush(on_flush, NULL);
	unregister_trace_muxlcd_row_plan(on_row_plan, NULL);
	unregister_trace_muxlcd_paged_plan(on_paged_plan, NULL);
	bench_probes_detach(probes, ARRAY_SIZE(probes));
}

static void start(void)
{
	memset(&meter, 0, sizeof(meter));
	meter.start = bench_host_ticks();
}

static s64 wait(unsigned int updates)
{
	for (int i = 0; i < MAX_WAITS; i++) {
		unsigned int before = meter.updates;

		schedule_timeout_uninterruptible(msecs_to_jiffies(SETTLE_MS));
		if (before >= updates && meter.updates == before)
			return updates ? meter.end - meter.start - meter.on_bus : 0;
	}
	return -ETIMEDOUT;
}

const struct bench_meter bench_span_meter = { attach, detach, start, wait };
