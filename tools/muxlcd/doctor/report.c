// SPDX-License-Identifier: GPL-2.0-only
/* The lines that the doctor prints. */

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "doctor.h"

int problems;

void finding(const char *subject, const char *template, ...)
{
	va_list args;

	printf("problem: %s: ", subject);
	va_start(args, template);
	vprintf(template, args);
	va_end(args);
	putchar('\n');
	problems++;
}

void hint(const char *template, ...)
{
	va_list args;

	fputs("  cure: ", stdout);
	va_start(args, template);
	vprintf(template, args);
	va_end(args);
	putchar('\n');
}

void unchecked(const char *what)
{
	printf("not checked: %s (%s)\n", what, geteuid() ? "needs root" : strerror(errno));
}
