/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_COMMAND_H
#define MUXLCD_COMMAND_H

struct invocation {
	const char *display_name;	/* NULL without -d */
	char **operands;		/* ends with NULL */
};

struct command {
	const char *name;
	const char *operands;
	const char *summary;
	int min_operands;
	int max_operands;
	/* Returns 0, or -1 after saying why. */
	int (*run)(const struct invocation *invocation);
};

extern const struct command show_command;
extern const struct command text_command;

#endif
