# SPDX-License-Identifier: GPL-2.0-only
# Usage: igt.sh LABEL [PROGRAM@SUBTESTS...]
# Runs IGT on a display of tools/tests/e2e/clients.dts: by default, its quick tests.

needs_modules
offer_topics paged scanned segment

runs=("${@:2}")
((${#runs[@]})) || runs=('fbdev@*' 'kms_addfb_basic@*' 'kms_atomic@*' 'kms_flip@basic-*'
	'kms_getfb@*' 'kms_invalid_mode@*' 'kms_prop_blob@*' 'kms_properties@*' 'kms_rmfb@*'
	'core_hotunplug@*')

# Earlier suites have IGT's library, but not its tests. A shell of its own keeps "set -e" alive.
root=$(bash -euo pipefail -c '. "$TOP/tools/simulator/debian.sh"; is_debian
	cached forky-igt unpack_runnable forky igt-gpu-tools-tests' 2>"$log") || {
	echo "skipped: IGT could not be downloaded from a Debian mirror; see $log"
	exit
}
boot_topic "$TOP"/tools/tests/e2e/{clients.dts,igt/compare.sh} "$root/usr/libexec/igt-gpu-tools" \
	"$1" "${runs[@]}"
