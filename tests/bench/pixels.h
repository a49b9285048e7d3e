/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef __PANEL_BENCH_PIXELS_H__
#define __PANEL_BENCH_PIXELS_H__

#include <linux/types.h>

/* How a pixel travels: its bytes on the wire, in order */
enum bench_wire_format {
	BENCH_WIRE_RGB888,
	BENCH_WIRE_RGB565,	/* high byte first */
};

/* Where a parallel output puts a pixel on its 24 lines, or where a board takes it from */
enum bench_rgb_layout {
	BENCH_RGB888,
	BENCH_RGB666,
	BENCH_RGB666_CPADHI,
	BENCH_SERIAL_RGB,	/* this and the following use lines 7 to 0 */
	BENCH_UYVY,
	BENCH_VYUY,
};

/* @cpp is 4 for XRGB8888 and 2 for RGB565. */
void bench_pack(u8 *out, enum bench_wire_format format, const void *in, unsigned int cpp,
		unsigned int width);

/* Gives the module's pins at each clock of a row, and returns their size. */
size_t bench_pack_rgb(u8 *out, enum bench_rgb_layout layout, enum bench_rgb_layout wiring,
		      const void *in, unsigned int cpp, unsigned int width);

/* Turns SPI words in the CPU's byte order into a stream of bits, highest first. */
void bench_serialise(u8 *out, const void *words, size_t count, unsigned int bits);

/* Copies @size bytes, and tells whether that changed @copy. */
bool bench_refresh(void *copy, const void *in, size_t size);

#define BENCH_HEX_SIZE(bytes)	(2 * (bytes) + 16)

/* Writes the data words of a trace, each after a space, and returns their end. */
char *bench_hex(char *out, const u8 *data, size_t size, unsigned int unit);

#endif
