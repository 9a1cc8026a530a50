// SPDX-License-Identifier: GPL-2.0-only
/*
 * SVG, through librsvg's rsvg-convert, which opens only files in the drawing's folder or below.
 * A drawing can take any time and memory, so it needs a process of its own, with limits.
 */

#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "image.h"

#define PROGRAM		"rsvg-convert"
#define MAX_SECONDS	8
#define MAX_MIB		256
/* Drawn finer than the glass, so that image_fit() can find its thin lines and its grid */
#define FINENESS	4
#define NOT_FOUND	127

static void become_renderer(const struct image_reader *reader, const int *files)
{
	char *width = format("--width=%d", FINENESS * reader->width);
	char *height = format("--height=%d", FINENESS * reader->height);
	sigset_t none;

	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		dup2(files[fd], fd);
	setrlimit(RLIMIT_CORE, &(struct rlimit) { });
	/* Each thread's stack counts as data. */
	setenv("RAYON_NUM_THREADS", "1", true);
	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
	signal(SIGALRM, SIG_DFL);
	setitimer(ITIMER_REAL, &(struct itimerval) { .it_value.tv_sec = MAX_SECONDS }, NULL);
	setrlimit(RLIMIT_DATA, &(struct rlimit) { MAX_MIB << 20, MAX_MIB << 20 });
	/* Without a path it reads standard input, and then opens no file at all. */
	execlp(PROGRAM, PROGRAM, "--keep-aspect-ratio", width, height, reader->path, NULL);
	_exit(NOT_FOUND);
}

/* @files become its standard input, output and error. Returns its wait status, or -1. */
static int render(const struct image_reader *reader, const int *files)
{
	int status;
	pid_t child;

	signal(SIGCHLD, SIG_DFL);
	child = fork();
	if (!child)
		become_renderer(reader, files);
	return child < 0 || waitpid(child, &status, 0) < 0 ? -1 : status;
}

static int refuse(const struct image_reader *reader, int status, int log)
{
	char text[1024] = "", *why;

	if (WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM)
		return fail("%s: an SVG may take only %d seconds to draw", reader->name,
			    MAX_SECONDS);
	if (WIFSIGNALED(status))
		return fail("%s: too complex: an SVG may take only %d MiB to draw (%s)",
			    reader->name, MAX_MIB, strsignal(WTERMSIG(status)));
	if (WEXITSTATUS(status) == NOT_FOUND)
		return fail("%s: an SVG needs %s; on Debian: sudo apt install librsvg2-bin",
			    reader->name, PROGRAM);
	why = pread(log, text, sizeof(text) - 1, 0) > 0 ? strtok(text, "\n") : NULL;
	return image_broken(reader, why ?: "it cannot be drawn");
}

int image_decode_svg(struct image_reader *reader, char *data, size_t size)
{
	AUTO_FREE char *png = NULL;
	int files[STDERR_FILENO + 1], status = 0, ret;

	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		files[i] = memfd_create("svg", MFD_CLOEXEC);
		status = files[i] < 0 ? -1 : status;
	}
	if (!status && !reader->path && pwrite(files[STDIN_FILENO], data, size, 0) != (ssize_t)size)
		status = -1;
	status = status ?: render(reader, files);
	if (!status && !lseek(files[STDOUT_FILENO], 0, SEEK_SET))
		png = read_all(files[STDOUT_FILENO], IMAGE_MAX_BYTES, &size);
	if (status > 0)
		ret = refuse(reader, status, files[STDERR_FILENO]);
	else
		ret = png ? image_decode_png(reader, png, size) : fail("%s: %m", reader->name);
	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		close(files[i]);
	return ret;
}
