/* SPDX-License-Identifier: GPL-2.0-only */
/* The touch controller of the DM-OLED14R-678, which has a connector of its own. */
#ifndef TMA525B_H
#define TMA525B_H

#include "../model.h"

enum {
	VCC_VOLTAGE,
	VCC_BEFORE_RESET,
	VCC_TO_RESET,
	RESET_PULSE,
	RESET_TO_MESSAGE,
	RESET_BEFORE_VCC,
	MESSAGE_UNHEARD,
	BUS_CLOCK,
	READ_SIZE,
	LENGTH_FIRST,
	WHOLE_REPORT,
	UNKNOWN_COMMAND,
	TMA525B_RULES
};

#define LONGEST_REPORT	264

extern const struct rule tma525b_rules[TMA525B_RULES];

#endif
