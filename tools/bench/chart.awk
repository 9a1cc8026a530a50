# SPDX-License-Identifier: GPL-2.0-only
# Draws lines of "SCENE CYCLES RIVAL-CYCLES CPU RIVAL-CPU" as an SVG.

{
	scenes[NR] = $1
	for (i = 2; i <= 5; i++) {
		values[NR, i] = $i
		if ($i > most[int(i / 2)] + 0)
			most[int(i / 2)] = $i
	}
}

function text(x, y, words, attributes)
{
	printf "<text x=\"%d\" y=\"%d\"%s>%s</text>\n", x, y, attributes, words
}

function bar(x, y, width, colour, label)
{
	printf "<rect x=\"%d\" y=\"%d\" width=\"%.1f\" height=\"12\" fill=\"%s\"/>\n",
	       x, y, width, colour
	text(x + width + 5, y + 10, label)
}

function panel(x, title, column, format, n, side, value)
{
	text(x, 24, title, " font-size=\"14\" font-weight=\"bold\"")
	for (n = 1; n <= NR; n++) {
		for (side = 0; side < 2; side++) {
			value = values[n, column + side]
			bar(x, 4 + 34 * n + 13 * side, 260 * value / most[column / 2],
			    colours[side], sprintf(format, value))
		}
	}
}

END {
	colours[0] = "#1f6fb5"
	colours[1] = "#b8b8b8"
	height = 34 * NR + 72
	print "<!-- SPDX-License-Identifier: GPL-2.0-only -->"
	printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"760\" height=\"%d\"", height
	print " font-family=\"sans-serif\" font-size=\"11\">"
	printf "<rect width=\"760\" height=\"%d\" fill=\"white\"/>\n", height
	for (n = 1; n <= NR; n++)
		text(82, 21 + 34 * n, scenes[n], " text-anchor=\"end\" font-size=\"12\"")
	panel(90, "Bus cycles for 120 updates", 2, "%d")
	panel(440, "CPU for an update, microseconds", 4, "%.1f")
	bar(90, height - 24, 12, colours[0], "muxlcd, MC141539")
	bar(240, height - 24, 12, colours[1], "ssd130x, SSD1306")
	text(440, height - 14, "120 x 32, whole frames written, simulated hardware")
	print "</svg>"
}
