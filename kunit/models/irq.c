// SPDX-License-Identifier: GPL-2.0-only
/*
 * The frame-sync line's interrupt. As in hardware, an edge stays latched until
 * it is acknowledged, masked or not. The timer runs only while unmasked.
 */

#include <linux/device.h>
#include <linux/irq.h>
#include <linux/irqdomain.h>

#include "../compat.h"
#include "board.h"

struct sim_irq {
	struct muxlcd_sim *sim;
	struct irq_domain *domain;
	unsigned int number;
	struct hrtimer timer;

	raw_spinlock_t lock;	/* guards all that follows */
	u64 acknowledged;
	unsigned int type;
	bool unmasked;
	bool retriggered;
};

/* How long until the latch is set, or 0 if it is. */
static u64 time_to_edge(struct sim_irq *irq)
{
	const struct sim_config *config = &irq->sim->config;
	const struct sim_chip_ops *ops = config->model->ops;
	u64 now = muxlcd_sim_now_ns(irq->sim);
	u64 edge = U64_MAX;

	if (irq->retriggered)
		return 0;
	if (irq->type & IRQ_TYPE_EDGE_RISING)
		edge = ops->next_sync_edge(&config->wiring, irq->acknowledged, true);
	if (irq->type & IRQ_TYPE_EDGE_FALLING)
		edge = min(edge, ops->next_sync_edge(&config->wiring, irq->acknowledged, false));
	return edge - min(edge, now);
}

static void schedule_edge(struct sim_irq *irq)
{
	const struct sim_config *config = &irq->sim->config;

	if (irq->unmasked && irq->type && !config->absent && !config->wiring.no_frame_sync)
		hrtimer_start(&irq->timer, ns_to_ktime(time_to_edge(irq)), HRTIMER_MODE_REL);
	else
		hrtimer_try_to_cancel(&irq->timer);
}

static void clear_latch(struct sim_irq *irq)
{
	irq->acknowledged = muxlcd_sim_now_ns(irq->sim);
	irq->retriggered = false;
}

static enum hrtimer_restart edge_is_due(struct hrtimer *timer)
{
	struct sim_irq *irq = container_of(timer, struct sim_irq, timer);
	struct muxlcd_sim *sim = irq->sim;
	unsigned long flags;
	bool fire;

	raw_spin_lock_irqsave(&irq->lock, flags);
	if (!muxlcd_sim_level(sim, MUXLCD_SIM_VDD))
		clear_latch(irq);
	fire = irq->unmasked && !time_to_edge(irq);
	if (!fire)
		schedule_edge(irq);
	raw_spin_unlock_irqrestore(&irq->lock, flags);

	if (fire) {
		spin_lock_irqsave(&sim->lock, flags);
		sim->monitor.stats.sync_interrupts++;
		spin_unlock_irqrestore(&sim->lock, flags);
		generic_handle_irq_safe(irq->number);
	}
	return HRTIMER_NORESTART;
}

/* The irq_chip's methods run with interrupts off. */
static struct sim_irq *begin_change(struct irq_data *data)
	__acquires(&irq->lock)
{
	struct sim_irq *irq = irq_data_get_irq_chip_data(data);

	raw_spin_lock(&irq->lock);
	return irq;
}

static void end_change(struct sim_irq *irq)
	__releases(&irq->lock)
{
	schedule_edge(irq);
	raw_spin_unlock(&irq->lock);
}

static void sim_irq_ack(struct irq_data *data)
{
	struct sim_irq *irq = begin_change(data);

	clear_latch(irq);
	end_change(irq);
}

static void sim_irq_mask(struct irq_data *data)
{
	struct sim_irq *irq = begin_change(data);

	irq->unmasked = false;
	end_change(irq);
}

static void sim_irq_unmask(struct irq_data *data)
{
	struct sim_irq *irq = begin_change(data);

	irq->unmasked = true;
	end_change(irq);
}

static int sim_irq_retrigger(struct irq_data *data)
{
	struct sim_irq *irq = begin_change(data);

	irq->retriggered = true;
	end_change(irq);
	return 1;
}

static int sim_irq_set_type(struct irq_data *data, unsigned int type)
{
	struct sim_irq *irq;

	if (type & ~IRQ_TYPE_EDGE_BOTH)
		return -EINVAL;

	irq = begin_change(data);
	irq->type = type;
	clear_latch(irq);
	end_change(irq);
	return 0;
}

static const struct irq_chip sim_irq_chip = {
	.name = "muxlcd-sim",
	.irq_ack = sim_irq_ack,
	.irq_mask = sim_irq_mask,
	.irq_unmask = sim_irq_unmask,
	.irq_retrigger = sim_irq_retrigger,
	.irq_set_type = sim_irq_set_type,
};

static int sim_irq_map(struct irq_domain *domain, unsigned int number, irq_hw_number_t line)
{
	irq_set_chip_data(number, domain->host_data);
	irq_set_chip_and_handler(number, &sim_irq_chip, handle_edge_irq);
	return 0;
}

static const struct irq_domain_ops sim_irq_domain_ops = {
	.map = sim_irq_map,
};

static void remove_irq(void *data)
{
	struct sim_irq *irq = data;

	irq_dispose_mapping(irq->number);
	hrtimer_cancel(&irq->timer);
	irq_domain_remove(irq->domain);
}

int sim_irq_number(struct muxlcd_sim *sim, unsigned int line)
{
	return sim->irq && line == MUXLCD_SIM_FRAME_SYNC ? sim->irq->number : -ENXIO;
}

int sim_irq_add(struct device *dev, struct muxlcd_sim *sim)
{
	struct sim_irq *irq;

	if (!sim->config.model->ops->next_sync_edge)
		return 0;

	irq = devm_kzalloc(dev, sizeof(*irq), GFP_KERNEL);
	if (!irq)
		return -ENOMEM;

	irq->sim = sim;
	raw_spin_lock_init(&irq->lock);
	sim_hrtimer_setup(&irq->timer, edge_is_due, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	irq->domain = irq_domain_create_linear(NULL, 1, &sim_irq_domain_ops, irq);
	if (!irq->domain)
		return -ENOMEM;

	irq->number = irq_create_mapping(irq->domain, 0);
	if (!irq->number) {
		irq_domain_remove(irq->domain);
		return dev_err_probe(dev, -ENOSPC, "no interrupt is free for frame-sync\n");
	}

	sim->irq = irq;
	return devm_add_action_or_reset(dev, remove_irq, irq);
}
