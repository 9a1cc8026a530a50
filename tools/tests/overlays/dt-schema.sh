# SPDX-License-Identifier: GPL-2.0-only
# Puts dt-schema on the PATH, or ends the test. Debian 13 lacks it, and gets Debian 12's.

# Usage: unpack_dt_schema FOLDER
# Its programs need the Python of their own suite, which must stay off the PATH.
unpack_dt_schema() {
	unpack_runnable "$1" bookworm dt-schema
	mkdir "$1/programs"
	mv "$1"/usr/bin/dt-* "$1/programs"
	sed -i "1c #!$1/usr/bin/python3" "$1"/programs/*
}

if ! command -v dt-validate >/dev/null; then
	. "$TOP/tools/simulator/debian.sh"
	is_debian || die "the bindings cannot be checked: install dt-schema"
	PATH=$(cached bookworm-dt-schema unpack_dt_schema)/programs:$PATH
fi
