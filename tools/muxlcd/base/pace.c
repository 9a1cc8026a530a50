// SPDX-License-Identifier: GPL-2.0-only
/* Keeps frames to a rate. */

#include <time.h>

#include "pace.h"

#define NS_PER_SECOND 1000000000LL

void pace_wait(struct pace *pace)
{
	struct timespec time;
	int64_t now_ns;

	if (!pace->per_second)
		return;
	clock_gettime(CLOCK_MONOTONIC, &time);
	now_ns = time.tv_sec * NS_PER_SECOND + time.tv_nsec;
	if (now_ns < pace->due_ns) {
		time.tv_sec = pace->due_ns / NS_PER_SECOND;
		time.tv_nsec = pace->due_ns % NS_PER_SECOND;
		clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL);
	} else {
		pace->due_ns = now_ns;
	}
	pace->due_ns += (int64_t)(NS_PER_SECOND / pace->per_second);
}
