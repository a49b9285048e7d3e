/* SPDX-License-Identifier: GPL-2.0-only */
/* Each header describes the boards of one module. */
#ifndef ALL_BOARDS_H
#define ALL_BOARDS_H

#include "../lib/board.h"

#include "amoled.h"
#include "amoled-spi.h"
#include "ct024.h"
#include "mi0900.h"
#include "wd.h"
#include "mi0350agt.h"

/* These run kms-test, which takes long: a module needs one for each path through its driver. */
#define FULL_BOARDS(each)		\
	AMOLED_FULL_BOARDS(each)	\
	AMOLED_SPI_FULL_BOARDS(each)	\
	CT024_FULL_BOARDS(each)		\
	MI0900_FULL_BOARDS(each)	\
	WD_FULL_BOARDS(each)		\
	MI0350AGT_FULL_BOARDS(each)	\
	/* end */

/* These run picture-test. */
#define ALL_BOARDS(each)		\
	AMOLED_BOARDS(each)		\
	AMOLED_SPI_BOARDS(each)		\
	CT024_BOARDS(each)		\
	MI0900_BOARDS(each)		\
	WD_BOARDS(each)			\
	MI0350AGT_BOARDS(each)		\
	/* end */

/* These have frame memory and no host. They run update-test. */
#define MEMORY_BOARDS(each)		\
	AMOLED_SPI_BOARDS(each)		\
	CT024_BOARDS(each)		\
	/* end */

/* One for each driver of those, without a TE line. They run memory-test. */
#define FULL_MEMORY_BOARDS(each)	\
	AMOLED_SPI_FULL_BOARDS(each)	\
	CT024_FULL_BOARDS(each)		\
	/* end */

#endif
