# SPDX-License-Identifier: GPL-2.0-only
# make O=DIR builds DIR/muxlcd.

O ?= .
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

tool_cflags = -std=gnu2x -D_GNU_SOURCE -Wall -Wextra $(shell $(PKG_CONFIG) --cflags gdlib)
tool_libs = $(shell $(PKG_CONFIG) --libs gdlib)
objects := $(patsubst %.c,$(O)/%.o,$(wildcard *.c))

$(O)/muxlcd: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(tool_libs) $(LDLIBS)

$(O)/%.o: %.c $(wildcard *.h) Makefile | $(O)
	$(CC) $(tool_cflags) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O):
	mkdir -p $@

clean:
	$(RM) $(O)/muxlcd $(objects)

.PHONY: clean
