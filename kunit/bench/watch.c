// SPDX-License-Identifier: GPL-2.0-only
/* Counts allocations and wake-ups by the kernel's tracepoints. It is too slow for timed runs. */

#include <linux/hrtimer.h>
#include <linux/kallsyms.h>
#include <linux/sched.h>
#include <linux/timer.h>
#include <linux/tracepoint.h>
#include <linux/workqueue.h>

#include "bench.h"

#define MAX_ALLOCATIONS	4096

/* The last two allocate the driver's structures, with DRM's and fbdev's inside. */
static const char *const own_code[] = {
	"[muxlcd]", "[muxlcd_paged]", "[muxlcd_segment]", "[mc14", "[ht0610]", "[uc1701]",
	"[pcd8544]", "[fbtft]",
	"__devm_drm_dev_alloc", "framebuffer_alloc", NULL
};

static const char *const flush_code[] = { "muxlcd_flush_work", "drm_fb_helper_damage_work", NULL };

struct allocation {
	const void *address;
	unsigned long site;
	size_t size;
};

static struct {
	struct bench_seen seen;
	struct task_struct *flusher, *allocator;
	unsigned int count;
	bool overflowed;
} watch;

static struct allocation allocations[MAX_ALLOCATIONS];

struct search {
	const char *name;
	struct tracepoint *found;
};

static void compare_name(struct tracepoint *tracepoint, void *data)
{
	struct search *search = data;

	if (!strcmp(tracepoint->name, search->name))
		search->found = tracepoint;
}

/* Few of the kernel's tracepoints are exported. */
static struct tracepoint *find_tracepoint(const char *name)
{
	struct search search = { name };

	for_each_kernel_tracepoint(compare_name, &search);
	return search.found;
}

void bench_probes_detach(const struct bench_probe *probes, unsigned int count)
{
	while (count--)
		tracepoint_probe_unregister(find_tracepoint(probes[count].tracepoint),
					    probes[count].function, NULL);
	tracepoint_synchronize_unregister();
}

int bench_probes_attach(const struct bench_probe *probes, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++) {
		struct tracepoint *point = find_tracepoint(probes[i].tracepoint);

		if (!point || tracepoint_probe_register(point, probes[i].function, NULL)) {
			pr_err("bench: cannot use the tracepoint %s\n", probes[i].tracepoint);
			bench_probes_detach(probes, i);
			return -ENOENT;
		}
	}
	return 0;
}

/* Whether "function [module]" of @address holds one of the strings in @code. */
static bool is_in(const char *const *code, const void *address)
{
	char symbol[KSYM_SYMBOL_LEN];

	sprint_symbol(symbol, (unsigned long)address);
	for (; *code; code++)
		if (strstr(symbol, *code))
			return true;
	return false;
}

bool bench_is_own_code(const void *address)
{
	return is_in(own_code, address);
}

static void on_work_start(void *unused, struct work_struct *work)
{
	watch.seen.wakeups += is_in(own_code, work->func);
	if (is_in(flush_code, work->func)) {
		watch.flusher = current;
		watch.seen.flushes++;
	}
}

static void on_work_end(void *unused, struct work_struct *work, work_func_t function)
{
	if (current == watch.flusher)
		watch.flusher = NULL;
}

static void on_timer(void *unused, struct timer_list *timer, unsigned long base)
{
	watch.seen.wakeups += is_in(own_code, timer->function);
}

static void on_hrtimer(void *unused, struct hrtimer *timer, ktime_t *now)
{
	watch.seen.wakeups += is_in(own_code, timer->function);
}

static void count_if_flushing(void)
{
	watch.seen.flush_allocations += in_task() && current == watch.flusher;
}

static void allocated(unsigned long site, const void *address, size_t size)
{
	count_if_flushing();
	if (!in_task() || current != watch.allocator)
		return;

	if (watch.count < MAX_ALLOCATIONS)
		allocations[watch.count++] = (struct allocation){ address, site, size };
	else
		watch.overflowed = true;
}

static void on_kmalloc(void *unused, unsigned long site, const void *address, size_t asked,
		       size_t size, gfp_t flags, int node)
{
	allocated(site, address, size);
}

static void on_cache_alloc(void *unused, unsigned long site, const void *address,
			   struct kmem_cache *cache, gfp_t flags, int node)
{
	allocated(site, address, kmem_cache_size(cache));
}

static void on_page_alloc(void *unused, struct page *page, unsigned int order, gfp_t flags,
			  int type)
{
	count_if_flushing();
}

static void on_kfree(void *unused, unsigned long site, const void *address)
{
	for (unsigned int i = 0; i < watch.count; i++) {
		if (allocations[i].address == address) {
			allocations[i] = allocations[--watch.count];
			return;
		}
	}
}

static void on_cache_free(void *unused, unsigned long site, const void *address,
			  const struct kmem_cache *cache)
{
	on_kfree(unused, site, address);
}

static const struct bench_probe probes[] = {
	{ "workqueue_execute_start", on_work_start },
	{ "workqueue_execute_end", on_work_end },
	{ "timer_expire_entry", on_timer },
	{ "hrtimer_expire_entry", on_hrtimer },
	{ "kmalloc", on_kmalloc },
	{ "kmem_cache_alloc", on_cache_alloc },
	{ "mm_page_alloc", on_page_alloc },
	{ "kfree", on_kfree },
	{ "kmem_cache_free", on_cache_free },
};

/* With @keep_allocations, also sums what the caller allocates and nobody frees. */
int bench_watch_start(bool keep_allocations)
{
	int ret;

	memset(&watch, 0, sizeof(watch));
	ret = bench_probes_attach(probes, ARRAY_SIZE(probes));
	if (keep_allocations)
		watch.allocator = current;
	return ret;
}

int bench_watch_stop(struct bench_seen *seen)
{
	watch.allocator = NULL;
	bench_probes_detach(probes, ARRAY_SIZE(probes));

	*seen = watch.seen;
	for (unsigned int i = 0; i < watch.count; i++) {
		seen->all_bytes += allocations[i].size;
		if (is_in(own_code, (void *)allocations[i].site))
			seen->own_bytes += allocations[i].size;
	}
	return watch.overflowed ? -ENOSPC : 0;
}
