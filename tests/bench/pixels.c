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

void bench_pack(u8 *out, enum bench_wire_format format, const void *in, unsigned int cpp,
		unsigned int width)
{
	u32 mask = format == BENCH_WIRE_RGB666 ? 0xfcfcfc : 0xffffff;
	unsigned int x;

	for (x = 0; x < width; x++) {
		u32 rgb = (cpp == 4 ? ((u32 *)in)[x] : from_rgb565(((u16 *)in)[x])) & mask;

		if (format == BENCH_WIRE_RGB565)
			rgb = (rgb >> 8 & 0xf800) | (rgb >> 5 & 0x07e0) | (rgb >> 3 & 0x001f);
		else
			*out++ = rgb >> 16;
		*out++ = rgb >> 8;
		*out++ = rgb;
	}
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
