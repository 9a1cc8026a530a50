# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The meter after its last reboot, in the folder of the page's blocks. It runs under busybox too.

lcd=/sys/class/muxlcd/lcd0
model=/sys/kernel/debug/muxlcd-sim/chip

# Prints the table's cells for the driven pixels: the sign, the digits, the bar and the icon.
lit_cells() {
	tail -c 8 $model/glass | od -An -v -tu1 -w2 | awk '
		NR == FNR { row[FNR + 1] = $1 * 256 + $2; next }
		{
			count = split($0, cells, ",")
			bit = 65536
			for (x = 2; FNR > 1 && x <= count; x++)
				if (int(row[FNR] / (bit /= 2)) % 2)
					lit[cells[x]] = 1
		}
		function say(cell) { if (cell in lit) text = text " " cell }
		END {
			say("MINUS")
			say("1BC")
			for (digit = 1; digit <= 4; digit++) {
				letters = ""
				for (i = 1; i <= 7; i++)
					if ((digit substr("ABCDEFG", i, 1)) in lit)
						letters = letters substr("ABCDEFG", i, 1)
				text = text (letters ? " " digit letters : "")
				say("DP" digit)
			}
			for (step = 1; step <= 10; step++)
				say("BAR" step)
			say("LOW BAT")
			print substr(text, 2)
		}' - meter.csv
}

has_lit() {
	expect_equal "the glass" "$(lit_cells)" "$1"
}

reads() {
	TRIES=30 eventually has_lit "$1"
}

# Usage: shows TEXT CELLS
shows() {
	echo "$1" >$lcd/message && reads "$2"
}

refuses() {
	! echo "$1" 2>/dev/null >$lcd/message
}

# Usage: measures MILLIVOLTS CELLS
measures() {
	echo "$1" >new && mv new millivolts && reads "$2"
}

[ -z "${ONLY_FUNCTIONS:-}" ] || return 0

check "the glass shows dashes from the boot on" reads "MINUS 2G 3G 4G"
check "-199.9 shows" shows -199.9 "MINUS 1BC 2ABCDFG 3ABCDFG DP3 4ABCDFG"
check "-1.23 is flush right" shows -1.23 "MINUS 2BC DP2 3ABDEG 4ABCDG"
check "5.0 is flush right" shows 5.0 "3ACDFG DP3 4ABCDEF"
check "234.5 is refused" refuses 234.5
check "dashes replace the last reading" reads "MINUS 2G 3G 4G"
check "3.14159 is rounded" shows 3.14159 "2ABCDG DP2 3BC 4BCFG"

echo 0 >millivolts
sh sh-5 millivolts 2>/dev/null &
check "the script shows a voltage" measures 4700 "2BCFG DP2 3ABC 4ABCDEF BAR1 BAR2"
check "it follows a change" measures -10010 \
	"MINUS 1BC 2ABCDEF DP2 3ABCDEF 4BC BAR1 BAR2 BAR3 BAR4 BAR5"
check "it shows an overload" measures 19995 \
	"3ABCDEF 4DEF BAR1 BAR2 BAR3 BAR4 BAR5 BAR6 BAR7 BAR8 BAR9"
rm millivolts
wait
check "the model saw no violation" grep -qx 'violations 0' $model/stats
