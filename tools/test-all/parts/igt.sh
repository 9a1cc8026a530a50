#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# All of IGT's kms_flip on the paged glass, but for suspend, which needs an RTC to wake it.
set -euo pipefail
# shellcheck source=tools/test-all/lib.sh
. "$(dirname "$0")/../lib.sh"

offer_topics "$1"

KERNEL=$("$TOP/tools/kernel/build-uml.sh")
MODULES=$("$TOP/tools/kernel/build-modules.sh" "$KERNEL")
export KERNEL MODULES
build_program kunit/e2e/client
UML_TIMEOUT=1800 "$TOP/tools/test/igt.sh" paged 'kms_flip@*,!*suspend*'
