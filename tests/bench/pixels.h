/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef __PANEL_BENCH_PIXELS_H__
#define __PANEL_BENCH_PIXELS_H__

#include <linux/types.h>

/* How a pixel travels: its bytes on the wire, in order */
enum bench_wire_format {
	BENCH_WIRE_RGB888,
	BENCH_WIRE_RGB666,	/* three bytes, each with its two low bits clear */
	BENCH_WIRE_RGB565,	/* high byte first */
};

static inline unsigned int bench_wire_bytes(enum bench_wire_format format)
{
	return format == BENCH_WIRE_RGB565 ? 2 : 3;
}

/* @cpp is 4 for XRGB8888 and 2 for RGB565. */
void bench_pack(u8 *out, enum bench_wire_format format, const void *in, unsigned int cpp,
		unsigned int width);

/* Copies @size bytes, and tells whether that changed @copy. */
bool bench_refresh(void *copy, const void *in, size_t size);

#define BENCH_HEX_SIZE(bytes)	(2 * (bytes) + 16)

/* Writes the data words of a trace, each after a space, and returns their end. */
char *bench_hex(char *out, const u8 *data, size_t size, unsigned int unit);

#endif
