# SPDX-License-Identifier: GPL-2.0-only
#
# Kconfig cannot run on an installed kernel, so this does its job out of tree.
#
# awk -f kconfig.awk -v choices='CONFIG_A=m CONFIG_B=n' Kconfig KERNEL_CONFIG
#
# Prints the symbols to build, or nothing if the choices cannot be met. It reads
# "select", and "depends on" in the form "(A || !B) && C".

function say(text) {
	print "drm-panels: " text >"/dev/stderr"
}

function fail(text) {
	say(text)
	exit 1
}

# What is in the way of one alternative of a dependency, if anything
function obstacle(name) {
	if (name ~ /^!/)
		return (substr(name, 2) in kernel) ? "the kernel has CONFIG_" substr(name, 2) : ""
	if (name in ours)
		return blocked(name)
	# The modules link without these: there is then no console, or no device tree.
	if (name in kernel || name == "DRM_CLIENT_SELECTION" || name == "OF")
		return ""
	return "the kernel lacks CONFIG_" name
}

function blocked(symbol,    terms, count, i, names, j, why) {
	if (choice[symbol] == "n")
		return "CONFIG_" symbol " is turned off"

	count = split(needs[symbol], terms, " ")
	for (i = 1; i <= count; i++) {
		for (j = split(terms[i], names, /\|\|/); j; j--)
			if (!(why = obstacle(names[j])))
				break
		if (why)
			return why
	}
	return ""
}

function take(symbol,    terms, i) {
	taken[symbol] = 1
	for (i = split(needs[symbol], terms, " "); i; i--)
		if (terms[i] in ours)
			take(terms[i])
}

FILENAME != ARGV[1] {
	if (sub(/^CONFIG_/, "") && sub(/=[ym]$/, ""))
		kernel[$0] = 1
	next
}

/^config / {
	symbol = order[++total] = $2
	ours[symbol] = 1
	# In the kernel's tree, the menus around a symbol add these.
	if (symbol ~ /^DRM_/)
		needs[symbol] = "DRM DRM_PANEL"
	if (symbol ~ /^TOUCHSCREEN_/)
		needs[symbol] = "INPUT"
}

/^\ttristate "/ {
	driver[symbol] = 1
}

sub(/^\t(depends on|select) /, "") {
	sub(/#.*/, "")
	if (/ if /)
		unread = symbol
	gsub(/[() \t]/, "")
	gsub(/&&/, " ")
	needs[symbol] = needs[symbol] " " $0
}

END {
	if (unread)
		fail("CONFIG_" unread " has a condition that kconfig.awk cannot read")

	for (i = split(choices, words, " "); i; i--) {
		split(substr(words[i], length("CONFIG_") + 1), pair, "=")
		if (!(pair[1] in ours))
			fail("there is no CONFIG_" pair[1] " here; 'make help' lists the drivers")
		if (pair[2] !~ /^[mn]?$/)
			fail("CONFIG_" pair[1] " must be m or n")
		choice[pair[1]] = pair[2] == "m" ? "m" : "n"
		named += pair[2] == "m"
	}

	for (i = 1; i <= total; i++) {
		symbol = order[i]
		if (named ? choice[symbol] != "m" : !(symbol in driver) || choice[symbol] == "n")
			continue
		if (!(why = blocked(symbol)))
			take(symbol)
		else if (named)
			fail("cannot build CONFIG_" symbol ": " why)
		else
			say("leaving out CONFIG_" symbol ": " why)
	}

	for (i = 1; i <= total; i++)
		if (order[i] in taken)
			result = result " " order[i]
	if (!result)
		fail("no driver is left to build")
	if (!("OF" in kernel))
		say("the kernel lacks CONFIG_OF: the modules build, but will find no panel")
	print substr(result, 2)
}
