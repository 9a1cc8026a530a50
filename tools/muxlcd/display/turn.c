// SPDX-License-Identifier: GPL-2.0-only
/* Lets programs that share a display take turns, so that none can hold the others up. */

#include <errno.h>
#include <signal.h>
#include <sys/file.h>
#include <unistd.h>

#include "turn.h"

#define PATIENCE_MS 100

static sigset_t usual_mask;

/* Ctrl-Z is put off until the turn ends. SIGSTOP cannot be, so the wait for the lock is limited. */
void turn_begin(int fd)
{
	sigset_t stop;

	sigemptyset(&stop);
	sigaddset(&stop, SIGTSTP);
	sigprocmask(SIG_BLOCK, &stop, &usual_mask);
	for (int ms = 0; flock(fd, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK && ms < PATIENCE_MS;
	     ms++)
		usleep(1000);
}

void turn_end(int fd)
{
	flock(fd, LOCK_UN);
	sigprocmask(SIG_SETMASK, &usual_mask, NULL);
}
