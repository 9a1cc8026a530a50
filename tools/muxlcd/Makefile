# SPDX-License-Identifier: GPL-2.0-only
# make O=DIR builds DIR/muxlcd. "install" takes DESTDIR and PREFIX.

include ../version.mk
include ../../drivers/controllers/Makefile

O ?= .
PREFIX ?= /usr/local
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

libraries = GraphicsMagick fontconfig freetype2 zlib
libraries += libjpeg libpng libwebp libwebpdemux
libraries += fribidi harfbuzz libthai
tool_cflags = -std=gnu2x -D_GNU_SOURCE -Wall -Wextra -Wno-missing-field-initializers
tool_cflags += $(shell $(PKG_CONFIG) --cflags $(libraries))
tool_cflags += -DMUXLCD_VERSION='"$(MUXLCD_VERSION)"'
tool_libs = $(shell $(PKG_CONFIG) --libs $(libraries)) -lcsv -lgif -lm -lunistring
# The command lays text out on digits with the driver's own code.
glass := ../../drivers/digits
shared := font.c line.c number.c place.c symbols.c
objects := $(patsubst %.c,$(O)/obj/%.o,$(wildcard *.c */*.c) $(shared))
vpath %.c $(glass)

$(O)/muxlcd: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(tool_libs) $(LDLIBS)

$(O)/obj/%.o: %.c $(wildcard */*.h $(glass)/*.h) Makefile ../version.mk
	@mkdir -p $(@D)
	$(CC) $(tool_cflags) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(shared:%.c=$(O)/obj/%.o): tool_cflags += -include base/driver-types.h

$(O)/obj/base/chips.o: tool_cflags += -DMUXLCD_CHIPS='$(shell ./chips.sh $(chips))'
$(O)/obj/base/chips.o: chips.sh ../../drivers/controllers/Makefile \
	$(wildcard ../../dt-bindings/*.yaml) ../../dt-bindings/flatten.sh

install: $(O)/muxlcd
	install -D -m 755 $< "$(DESTDIR)$(PREFIX)/bin/muxlcd"
	install -D -m 644 muxlcd.1 "$(DESTDIR)$(PREFIX)/share/man/man1/muxlcd.1"
	install -D -m 644 completion.bash \
		"$(DESTDIR)$(PREFIX)/share/bash-completion/completions/muxlcd"

clean:
	$(RM) -r $(O)/muxlcd $(O)/obj

# For the tests.
print-%:
	@echo $($*)

.PHONY: install clean
