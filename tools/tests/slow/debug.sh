# SPDX-License-Identifier: GPL-2.0-only
# KUnit and a long random walk on the newest kernel, with tools/simulator/debug.config.

offer_topics kunit walk

MIN_COVERAGE=95

KSRC=$(kernel_source 7)
KERNEL=$(KSRC=$KSRC "$TOP/tools/simulator/build-uml.sh" "$TOP/tools/simulator/debug.config")
MODULES=$("$TOP/tools/simulator/build-modules.sh" "$KERNEL" GCOV_PROFILE=y)
export KERNEL MODULES UML_TIMEOUT=${UML_TIMEOUT:-14400} UML_MEMORY=4G
export GUEST_WRAPPER=$TOP/tools/tests/debug/inspect.sh
echo "on ${KERNEL##*/}"

case $1 in
kunit)
	UML_ARGS="muxlcd_test.fault_stride=61 muxlcd_test.allocation_stride=11" \
		run_part quick/kunit muxlcd-test
	check "KUnit runs $MIN_COVERAGE% of the drivers' lines" \
		"$TOP/tools/tests/debug/coverage.sh" "$WORK/gcov" "$MIN_COVERAGE"
	;;
walk) build_program tools/tests && WALK_STEPS=${WALK_STEPS:-1000000} run_part quick/walk ;;
esac
