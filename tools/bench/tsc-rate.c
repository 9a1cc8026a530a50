// SPDX-License-Identifier: GPL-2.0-only
/* Prints the ticks of the time stamp counter in a microsecond. */
#include <stdio.h>
#include <time.h>
#include <unistd.h>
#include <x86intrin.h>

static double now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC_RAW, &now);
	return now.tv_sec * 1e6 + now.tv_nsec / 1e3;
}

int main(void)
{
	double start_us = now_us();
	unsigned long long start = __rdtsc();

	usleep(250000);
	printf("%.1f\n", (__rdtsc() - start) / (now_us() - start_us));
	return 0;
}
