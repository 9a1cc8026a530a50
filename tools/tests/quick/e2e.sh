# SPDX-License-Identifier: GPL-2.0-only
# Runs ../e2e/TOPIC.sh in a kernel of its own, booted with TOPIC.dts if there is one
# and else with the demo's paged boards.

needs_modules
e2e=$TOP/tools/tests/e2e
offer_topics "$(basename -s .sh "$e2e"/*.sh)"

tree=$e2e/$1.dts
[ -e "$tree" ] || tree=$TOP/tools/simulator/demo/boards.dts
boot_topic "$tree" "$e2e/$1.sh"
