/* SPDX-License-Identifier: GPL-2.0-only */
/* Each header describes the boards of one module. */
#ifndef ALL_BOARDS_H
#define ALL_BOARDS_H

#include "../lib/board.h"

#include "amoled.h"

/* These run kms-test, which takes long: a module needs one for each path through its driver. */
#define FULL_BOARDS(each)		\
	AMOLED_FULL_BOARDS(each)	\
	/* end */

/* These run picture-test. */
#define ALL_BOARDS(each)		\
	AMOLED_BOARDS(each)		\
	/* end */

#endif
