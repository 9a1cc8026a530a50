# SPDX-License-Identifier: GPL-2.0-only
# make O=DIR DIR/PROGRAM builds the tool or a fuzzer, inside the fake system of fake-root.c.

libs = $(shell $(MAKE) -s -C ../../muxlcd print-libs)
flags = -std=gnu2x -D_GNU_SOURCE -Wall -Wextra -Wno-missing-field-initializers -I../../muxlcd $(CFLAGS)
objects := $(shell $(MAKE) -s --no-print-directory -C ../../muxlcd O=$(O) print-objects)
readers := $(filter-out $(O)/obj/main.o,$(objects)) $(O)/test-fake-root.o $(O)/test-targets.o
wraps = $(shell sed -n 's/^[a-zA-Z].*__wrap_\([a-zA-Z_]*\)[^a-zA-Z_].*/-Wl,--wrap=\1/p; \
		s/^WRAP.\([a-z]*\),.*/-Wl,--wrap=\1/p' $(patsubst %,%.c,$(1)))
fuzz_wraps = $(call wraps,fake-root fuzz/targets)

$(O)/muxlcd: $(objects) $(O)/test-fake-root.o
	$(CC) $(CFLAGS) $(call wraps,fake-root) -o $@ $^ $(libs)

$(O)/fuzz-blind: $(readers) $(O)/test-blind.o
	$(CC) $(CFLAGS) $(fuzz_wraps) -o $@ $^ $(libs)

$(O)/fuzz-guided: $(readers)
	$(CC) $(CFLAGS) -fsanitize=fuzzer $(fuzz_wraps) -o $@ $^ $(libs)

vpath %.c fuzz
$(O)/test-%.o: %.c $(wildcard ../../muxlcd/*/*.h fuzz/*.h) | objects
	$(CC) $(flags) -c -o $@ $<

$(objects): objects ;

objects:
	$(MAKE) -C ../../muxlcd $(objects)

.PHONY: objects
