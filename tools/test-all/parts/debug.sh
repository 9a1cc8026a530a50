#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# KUnit and a long random walk on the newest kernel, with tools/kernel/debug.config.
set -euo pipefail
# shellcheck source=tools/test-all/lib.sh
. "$(dirname "$0")/../lib.sh"

offer_topics "$1" kunit walk

MIN_COVERAGE=95

KSRC=$(kernel_source 7)
KERNEL=$(KSRC=$KSRC "$TOP/tools/kernel/build-uml.sh" "$TOP/tools/kernel/debug.config")
MODULES=$("$TOP/tools/kernel/build-modules.sh" "$KERNEL" GCOV_PROFILE=y)
export KERNEL MODULES UML_TIMEOUT=${UML_TIMEOUT:-7200} UML_MEMORY=4G
export GUEST_WRAPPER=$TOP/tools/test-all/inspect.sh
echo "on ${KERNEL##*/}"

case $1 in
kunit)
	UML_ARGS=muxlcd_test.fault_stride=61 "$TOP/tools/test/kunit.sh" muxlcd-test
	check "KUnit runs $MIN_COVERAGE% of the drivers' lines" \
		"$TOP/tools/test-all/coverage.sh" "$WORK/gcov" "$MIN_COVERAGE"
	;;
walk) WALK_STEPS=${WALK_STEPS:-1000000} "$TOP/tools/test/walk.sh" ;;
esac
