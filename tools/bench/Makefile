# SPDX-License-Identifier: GPL-2.0-only
# make O=DIR builds DIR/tsc-rate.

$(O)/tsc-rate: tsc-rate.c Makefile
	$(CC) -O2 -Wall -Wextra -o $@ $<
