#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The random walk of kunit/walk, in a kernel of its own.
#   WALK_SEED     default 1
#   WALK_STEPS    default 26000
set -euo pipefail
# shellcheck source=tools/test/lib.sh
. "$(dirname "$0")/lib.sh"

build_program kunit/walk
boot "$TOP/kunit/walk/uml.dts" sh "$TOP/kunit/walk/guest.sh" "$BUILD/bin/walk" \
	"${WALK_SEED:-1}" "${WALK_STEPS:-26000}"
