# SPDX-License-Identifier: GPL-2.0-only
# Checks the schemas, their examples and the trees of the demo and the workloads.

. "$TOP/tools/tests/overlays/dt-schema.sh"

compile_tree "$KERNEL" "$TOP/tools/simulator/demo/demo.dts" "$WORK/demo.dtb"
compile_tree "$KERNEL" "$TOP/tools/tests/e2e/workloads.dts" "$WORK/workloads.dtb"
"$TOP/dt-bindings/check.sh" "$(realpath "$KERNEL/source")" "$BUILD/lint/bindings" "$WORK"/*.dtb
