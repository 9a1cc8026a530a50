# SPDX-License-Identifier: GPL-2.0-only
# What "muxlcd text" writes for digits. The driver's part is in kunit/glass.

set_up() {
	add_display lcd 32 4 digits
}

# The fake files keep the tail of a longer write.
# Usage: writes FILE EXPECTED ARGUMENT...
writes() {
	: >"$display/$1"
	muxlcd text "${@:3}"
	expect_equal "$1" "$(<"$display/$1")" "$2"
}

# Makes a locale that has only numbers. localedef complains of the rest.
# Usage: add_locale NAME DECIMAL-MARK THOUSANDS-SEPARATOR
add_locale() {
	printf 'LC_NUMERIC\ndecimal_point "%s"\nthousands_sep "%s"\ngrouping 3\nEND LC_NUMERIC\n' \
		"$2" "$3" >source
	printf '<code_set_name> ANSI_X3.4-1968\n<escape_char> /\nCHARMAP\n%s\nEND CHARMAP\n' \
		'<U0000>..<U007F> /x00' >charmap
	localedef -c -f ./charmap -i ./source "./$1" 2>/dev/null || [ -s "$1/LC_NUMERIC" ]
	export LOCPATH=$PWD LC_ALL=
}

test_the_locale_settles_a_comma() {
	add_locale grouping . ,
	add_locale decimal , .
	LC_NUMERIC=grouping writes message 1234 1,234
	LC_NUMERIC=grouping writes message 'a, 1,5 999999 -1000' 'a, 1,5 999，999 -1,000'
	LC_NUMERIC=decimal writes message 1.234 1,234
	LC_NUMERIC=decimal writes message 1.234 1.234
}

test_no_locale_settles_no_comma() {
	add_locale neither . "'"
	for locale in C C.UTF-8 neither missing; do
		LC_NUMERIC=$locale refuses 1 "'1,234' can be read two ways" text 1,234
	done
	printf '1,234\n5\n' | LC_ALL=C muxlcd text 2>log
	grep -q 'two ways' log
	expect_equal "the next reading" "$(head -n 1 "$display/message")" 5
}

test_no_lookalike_is_a_numeral() {
	writes message '10² 1½ 2① e' '10² 1½ 2① é'
}

test_lines_go_to_fields() {
	echo 3 3 >"$display/fields"
	touch "$display"/{field_message,align}
	writes message $'7.5\n40.1' $'7.5\n40.1'
	writes field_message '2 a b' --field 2 $'a\nb'
	writes align '2 left' --field 2 --align left 1
	printf '1\n2\n' | writes field_message '2 2'
	expect_equal "the first line" "$(head -n 1 "$display/message")" 1
	printf '1\n2\n3\n' | writes field_message '1 3'
	printf '1\n\f2\n' | writes field_message '1 2'
	printf '1\n2\n' | writes field_message '1 2' --field 1
	refuses 1 'no field 3: the digits have 2' text --field 3 1
	refuses 1 '3 lines, and the digits have 2 fields' text $'1\n2\n3'
}

test_undivided_digits_are_one_field() {
	writes message 5 --field 1 5
	refuses 1 'no field 2' text --field 2 5
	add_display dots 32 8
	refuses 1 '--field is for digits' -d dots text --field 1 5
}
