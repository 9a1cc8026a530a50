# SPDX-License-Identifier: GPL-2.0-only
# KUnit's sweeps of faults, at every position of the large glasses too.

UML_ARGS=muxlcd_test.every_position=1 UML_TIMEOUT=${UML_TIMEOUT:-7200} MUXLCD_FILTER='muxlcd_faults*' \
	run_quick_parts kunit/muxlcd-test
