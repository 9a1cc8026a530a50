# SPDX-License-Identifier: GPL-2.0-only
# The random walk of tools/tests/walk, in a kernel of its own.
#   WALK_SEED     default 1
#   WALK_STEPS    default 42000

needs_modules
boot "$TOP/tools/tests/walk/uml.dts" sh "$TOP/tools/tests/walk/boards.sh" "$BUILD/bin/walk" \
	"${WALK_SEED:-1}" "${WALK_STEPS:-42000}"
