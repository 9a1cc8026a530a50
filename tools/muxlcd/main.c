// SPDX-License-Identifier: GPL-2.0-only
/* The muxlcd command: options and the table of commands. */

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "util.h"

#define EXIT_USAGE 2

static const struct command *const commands[] = {
	&text_command,
	&show_command,
};

static int print_help(void)
{
	puts("Usage: muxlcd [-d NAME] COMMAND\n\nCommands:");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %s %-8s %s\n", commands[i]->name, commands[i]->operands,
		       commands[i]->summary);
	puts("\nOptions:\n"
	     "  -d, --display NAME  an entry of /sys/class/muxlcd; needed if there are several\n"
	     "  -h, --help          print this help\n"
	     "  --                  end the options\n"
	     "\nExamples:\n"
	     "  muxlcd text 'Hello, world'\n"
	     "  muxlcd text -- '-5 dB'\n"
	     "  tail -f log | muxlcd text\n"
	     "  muxlcd -d front show logo.png");
	return fflush(stdout) ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int wrong_usage(void)
{
	fputs("Usage: muxlcd [-d NAME] COMMAND; see 'muxlcd --help'\n", stderr);
	return EXIT_USAGE;
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i]->name, name))
			return commands[i];
	return NULL;
}

static int run_command(const char *display_name, char **words, int count)
{
	struct invocation invocation = { .display_name = display_name, .operands = words + 1 };
	const struct command *command = find_command(words[0]);
	int operands = count - 1;

	if (!command) {
		fail("unknown command '%s'", words[0]);
		return wrong_usage();
	}
	if (operands < command->min_operands || operands > command->max_operands) {
		fail("too %s arguments for '%s %s'",
		     operands < command->min_operands ? "few" : "many",
		     command->name, command->operands);
		return wrong_usage();
	}
	return command->run(&invocation) ? EXIT_FAILURE : EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "display", required_argument, NULL, 'd' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	const char *display_name = NULL;
	int option;

	/* It would turn the "--" of "text -- -5" into an operand. */
	unsetenv("POSIXLY_CORRECT");

	while ((option = getopt_long(argc, argv, "d:h", options, NULL)) != -1) {
		switch (option) {
		case 'd':
			display_name = optarg;
			break;
		case 'h':
			return print_help();
		default:
			return wrong_usage();
		}
	}
	if (optind >= argc) {
		fail("no command given");
		return wrong_usage();
	}
	return run_command(display_name, argv + optind, argc - optind);
}
