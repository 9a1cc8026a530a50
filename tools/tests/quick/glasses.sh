# SPDX-License-Identifier: GPL-2.0-only
# "muxlcd overlay" reads each table in ../glasses, and an HT1621 gets the result.

needs_modules
cd "$WORK" || exit
printf '#include <common/tree.dtsi>\nHT1621_GPIO(bare);\n' >board.dts
for table in "$TOP"/tools/tests/glasses/*.csv; do
	name=$(basename "$table" .csv)
	options=()
	[ "$name" != two_rows ] || options=(--fields "3,3")
	check "$name is read" quietly "$BUILD/bin/muxlcd" overlay --chip ht1621 \
		--target "/display-$name" "$table" "${options[@]}" -o "$name.dtsi"
	printf 'HT1621_GPIO(%s);\n#include "%s.dtsi"\n' "$name" "$name" >>board.dts
done
boot_topic "$WORK/board.dts" "$TOP/tools/tests/glasses/guest.sh"
