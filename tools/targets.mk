# SPDX-License-Identifier: GPL-2.0-only
# The targets that users type.

KDIR ?= /lib/modules/$(shell uname -r)/build

modules:
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules
