# SPDX-License-Identifier: GPL-2.0-only
MUXLCD_VERSION := 0.1.0
