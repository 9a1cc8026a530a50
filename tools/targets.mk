# SPDX-License-Identifier: GPL-2.0-only
# The targets that users type. "make help" prints the lines that start with ##.

KDIR ?= /lib/modules/$(shell uname -r)/build

# make expands a variable of its command line when it exports it, and again in
# a sub-make. These are data, so they travel unexpanded under other names.
unexport TEXT IMAGE FILTER CHART
demo: export MUXLCD_TEXT := $(value TEXT)
demo: export MUXLCD_IMAGE := $(value IMAGE)
test: export MUXLCD_FILTER := $(value FILTER)
bench: export MUXLCD_CHART := $(value CHART)
demo test bench: MAKEOVERRIDES :=

.PHONY: modules modules_install kernel-headers demo test bench packages clean help

## make [modules]        the drivers, for the running kernel or KDIR=;
##                       takes ARCH= and CROSS_COMPILE=
## make modules_install  install them; takes INSTALL_MOD_PATH=
modules modules_install: kernel-headers
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" $@

kernel-headers:
	@test -f "$(KDIR)/Makefile" -a -f "$(KDIR)/include/config/auto.conf" || { \
		echo "muxlcd: no kernel headers in $(KDIR): install your kernel's" \
			"linux-headers package, or set KDIR= to a built kernel" >&2; \
		exit 1; }

## make demo             draw on simulated chips; takes TEXT= and IMAGE=
demo: packages
	@tools/demo/run.sh

## make test             lint, bindings, KUnit and end-to-end tests;
##                       takes ONLY= and FILTER= (Documentation/testing.md)
test: packages
	@tools/test/run.sh $(ONLY)

## make bench            measure the drivers beside ssd130x, against the targets;
##                       takes CHART= (Documentation/performance.md)
bench: packages
	@tools/bench/run.sh

packages:
	@tools/kernel/packages.sh

## make clean            remove what was built, except the test kernel
clean:
	@tools/kernel/clean.sh

## make help             this list
help:
	@sed -n 's/^## //p' tools/targets.mk
