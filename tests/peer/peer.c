// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's panel-mipi-dbi, unchanged, with its init file for the
 * DM-OLED14R-678 built in: the test kernel has no firmware loader.
 */

#include <linux/firmware.h>

static const u8 init_file[] = {
	'M', 'I', 'P', 'I', ' ', 'D', 'B', 'I', 0, 0, 0, 0, 0, 0, 0, 1,
	/* The maker's sheet for SPI: command, number of parameters, parameters */
	0xfe, 1, 0x07,
	0x15, 1, 0x04,
	0xfe, 1, 0x00,
	0x35, 1, 0x00,
	0xc4, 1, 0x80,
	0x3a, 1, 0x75,
	0x51, 1, 0xff,
	0x11, 0,
	0x00, 1, 120,		/* a wait in milliseconds */
	0x29, 0,
};

static int request_init_file(const struct firmware **firmware, const char *name, struct device *dev)
{
	static const struct firmware file = { .size = sizeof(init_file), .data = init_file };

	*firmware = &file;

	return 0;
}

static void release_init_file(const struct firmware *firmware)
{
}

#define request_firmware request_init_file
#define release_firmware release_init_file

#include "panel-mipi-dbi.c"
