/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MUXLCD_TURN_H
#define MUXLCD_TURN_H

/* Between these two, other muxlcd commands that take a turn on the same file wait. */
void turn_begin(int fd);
void turn_end(int fd);

#endif
