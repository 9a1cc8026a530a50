# SPDX-License-Identifier: GPL-2.0-only
# make O=DIR DIR/PROGRAM builds the tool or a fuzzer, inside the fake system of fake-root.c.

libs = $(shell $(MAKE) -s -C ../../muxlcd print-tool_libs)
flags = -std=gnu2x -D_GNU_SOURCE -Wall -Wextra -Wno-missing-field-initializers -I../../muxlcd $(CFLAGS)
objects := $(shell $(MAKE) -s --no-print-directory -C ../../muxlcd O=$(O) print-objects)
readers := $(filter-out $(O)/obj/main.o,$(objects)) $(O)/test-fake-root.o $(O)/test-targets.o
# Each function __wrap_NAME in the objects takes the calls of NAME.
link = $(CC) $(CFLAGS) $$(nm $^ | sed -n 's/.* T __wrap_/-Wl,--wrap=/p') -o $@ $^ $(libs)

$(O)/muxlcd: $(objects) $(O)/test-fake-root.o
	$(link)

$(O)/fuzz-blind: $(readers) $(O)/test-blind.o
	$(link)

$(O)/fuzz-guided: $(readers)
	$(link) -fsanitize=fuzzer

vpath %.c fuzz
$(O)/test-%.o: %.c $(wildcard ../../muxlcd/*/*.h fuzz/*.h) | objects
	$(CC) $(flags) -c -o $@ $<

$(objects): objects ;

objects:
	$(MAKE) -C ../../muxlcd $(objects)

.PHONY: objects
