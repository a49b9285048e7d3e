# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# Shared by the shell scripts. Standard output carries a script's result, so
# all that is meant for people goes to standard error.

set -euo pipefail
shopt -s inherit_errexit

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/drm-panels
cross=aarch64-linux-gnu-

# Each has a board file of its own name in tests/boards/.
panels=(dm-oled14r-678 dm-oled14r-678-spi mi0350agt mi0900a1t-1 wd-f2440vb ct024tn02)

# The scripts start builds of their own, which a calling make must not steer.
unset MAKEFLAGS MFLAGS MAKELEVEL ARCH CROSS_COMPILE KDIR

say() {
	echo "drm-panels: $*" >&2
}

die() {
	say "$@"
	exit 2
}

# Debian 12's kernels, because their build tools also run on every later host.
suite_of() {
	case $1 in
	6.1) echo bookworm ;;
	6.12) echo bookworm-backports ;;
	*) die "Debian 12 has no Linux $1" ;;
	esac
}

# cached DIR KEY FUNCTION: unless DIR was made from KEY, have FUNCTION fill it.
# The key is written last, so an interrupted step runs again.
cached() {
	local dir=$1 key=$2 fill=$3

	mkdir -p "$(dirname "$dir")"
	(
		flock 9
		if [ "$(cat "$dir/.key" 2>/dev/null)" != "$key" ]; then
			rm -rf "$dir"
			mkdir "$dir"
			"$fill" "$dir" >&2
			echo "$key" >"$dir/.key"
		fi
	) 9>"$dir.lock"
}

# logged FILE COMMAND...: keep a command's output to itself unless it fails.
logged() {
	local log=$1

	shift
	"$@" >"$log" 2>&1 || {
		tail -n 30 "$log" >&2
		die "$1 failed; its output is in $log"
	}
}
