// SPDX-License-Identifier: GPL-2.0-only
/* The loops that touch every pixel. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "pixels.h"

/* From this length on, a run is shorter as HEX*COUNT with a space on each side. */
#define MIN_RUN_BYTES	12

static u32 from_rgb565(u16 pixel)
{
	u32 rgb = (pixel & 0xf800) << 8 | (pixel & 0x07e0) << 5 | (pixel & 0x001f) << 3;

	return rgb | (rgb >> 5 & 0x070007) | (rgb >> 6 & 0x000300);
}

static u32 pixel_at(const void *in, unsigned int cpp, unsigned int x)
{
	return cpp == 4 ? ((u32 *)in)[x] & 0xffffff : from_rgb565(((u16 *)in)[x]);
}

void bench_pack(u8 *out, enum bench_wire_format format, const void *in, unsigned int cpp,
		unsigned int width)
{
	unsigned int x;

	for (x = 0; x < width; x++) {
		u32 rgb = pixel_at(in, cpp, x);

		if (format == BENCH_WIRE_RGB565)
			rgb = (rgb >> 8 & 0xf800) | (rgb >> 5 & 0x07e0) | (rgb >> 3 & 0x001f);
		else
			*out++ = rgb >> 16;
		*out++ = rgb >> 8;
		*out++ = rgb;
	}
}

/* One clock of the host's lines, as the module's pins. Those that are not wired are grounded. */
static u8 *put_lines(u8 *out, enum bench_rgb_layout wiring, u32 lines)
{
	if (wiring == BENCH_RGB666)
		lines = (lines << 6 & 0xfc0000) | (lines << 4 & 0xfc00) | (lines << 2 & 0xfc);
	else if (wiring == BENCH_RGB666_CPADHI)
		lines = lines << 2 & 0xfcfcfc;

	if (wiring != BENCH_SERIAL_RGB) {
		*out++ = lines >> 16;
		*out++ = lines >> 8;
	}
	*out++ = lines;

	return out;
}

/* BT.601, limited range: @r, @g and @b are the weights of one component, times 256. */
static u8 component(u32 rgb, int offset, int r, int g, int b)
{
	return offset + ((r * (int)(rgb >> 16) + g * (u8)(rgb >> 8) + b * (u8)rgb + 128) >> 8);
}

size_t bench_pack_rgb(u8 *out, enum bench_rgb_layout layout, enum bench_rgb_layout wiring,
		      const void *in, unsigned int cpp, unsigned int width)
{
	u8 *end = out;
	unsigned int x;

	for (x = 0; x < width; x++) {
		u32 pair, lines = pixel_at(in, cpp, x);

		switch (layout) {
		case BENCH_RGB888:
			break;
		case BENCH_RGB666:
			lines = (lines >> 6 & 0x3f000) | (lines >> 4 & 0xfc0) | (lines >> 2 & 0x3f);
			break;
		case BENCH_RGB666_CPADHI:
			lines = lines >> 2 & 0x3f3f3f;
			break;
		case BENCH_SERIAL_RGB:
			end = put_lines(end, wiring, lines >> 16);
			end = put_lines(end, wiring, lines >> 8 & 0xff);
			lines &= 0xff;
			break;
		case BENCH_UYVY:
		case BENCH_VYUY:
			pair = pixel_at(in, cpp, x & ~1);
			end = put_lines(end, wiring, x % 2 == (layout == BENCH_VYUY) ?
					component(pair, 128, -38, -74, 112) :
					component(pair, 128, 112, -94, -18));
			lines = component(lines, 16, 66, 129, 25);
			break;
		}
		end = put_lines(end, wiring, lines);
	}

	return end - out;
}

void bench_serialise(u8 *out, const void *words, size_t count, unsigned int bits)
{
	unsigned int held = 0;
	u64 shift = 0;
	size_t i;

	if (bits == 8) {
		memcpy(out, words, count);
		return;
	}

	for (i = 0; i < count; i++) {
		u32 word = bits < 8 ? ((u8 *)words)[i] :
			   bits <= 16 ? ((u16 *)words)[i] : ((u32 *)words)[i];

		shift = shift << bits | (word & GENMASK(bits - 1, 0));
		for (held += bits; held >= 8; held -= 8)
			*out++ = shift >> (held - 8);
	}
	if (held)
		*out = shift << (8 - held);
}

/* With KASAN, memcmp() is an instrumented loop. */
static size_t equal_bytes(const u8 *a, const u8 *b, size_t size)
{
	size_t i = 0;

	while (i + 8 <= size && *(u64 *)(a + i) == *(u64 *)(b + i))
		i += 8;
	while (i < size && a[i] == b[i])
		i++;

	return i;
}

bool bench_refresh(void *copy, const void *in, size_t size)
{
	if (equal_bytes(copy, in, size) == size)
		return false;

	memcpy(copy, in, size);

	return true;
}

static char *hex_word(char *out, const u8 *data, size_t size)
{
	static const char digits[] = "0123456789abcdef";

	if (size)
		*out++ = ' ';
	for (; size--; data++) {
		*out++ = digits[*data >> 4];
		*out++ = digits[*data & 0xf];
	}

	return out;
}

char *bench_hex(char *out, const u8 *data, size_t size, unsigned int unit)
{
	size_t done = 0, i = 0;

	while (i + MIN_RUN_BYTES <= size) {
		size_t count = 1;

		if (data[i] == data[i + unit])
			count += equal_bytes(data + i, data + i + unit, size - i - unit) / unit;

		if (count * unit >= MIN_RUN_BYTES) {
			out = hex_word(out, data + done, i - done);
			out = hex_word(out, data + i, unit);
			out += sprintf(out, "*%zu", count);
			done = i + count * unit;
		}
		i += count * unit;
	}

	return hex_word(out, data + done, size - done);
}
