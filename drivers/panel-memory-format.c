// SPDX-License-Identifier: GPL-2.0-only
/*
 * Converts a line of a framebuffer to a panel's format
 *
 * The drm_fb_*() helpers lack most of these pairs, and may allocate.
 */

#include <linux/math.h>

#include <drm/drm_fourcc.h>

#include "panel-memory-internal.h"

unsigned int panel_memory_cpp(enum panel_memory_format format)
{
	switch (format) {
	case PANEL_MEMORY_RGB565:
		return 2;
	case PANEL_MEMORY_RGB888:
		return 3;
	default:
		return 4;
	}
}

/* The high bits are repeated in the low ones, so that white stays white. */
static __always_inline u32 load_pixel(const void *from, u32 fourcc, unsigned int i)
{
	u32 p;

	if (fourcc == DRM_FORMAT_XRGB8888)
		return le32_to_cpu(((const __le32 *)from)[i]);

	p = le16_to_cpu(((const __le16 *)from)[i]);

	return (p & 0xf800) << 8 | (p & 0xe000) << 3 | (p & 0x07e0) << 5 | (p & 0x0600) >> 1 |
	       (p & 0x001f) << 3 | (p & 0x001c) >> 2;
}

static __always_inline void convert(void *to, enum panel_memory_format format, const void *from,
				    u32 fourcc, unsigned int count)
{
	__be16 *rgb565 = to;
	u32 *rgb666 = to;
	u8 *rgb888 = to;
	unsigned int i;

	for (i = 0; i < count; i++) {
		u32 p = load_pixel(from, fourcc, i);

		switch (format) {
		case PANEL_MEMORY_RGB565:
			*rgb565++ = cpu_to_be16((p >> 8 & 0xf800) | (p >> 5 & 0x07e0) |
						(p >> 3 & 0x001f));
			break;
		case PANEL_MEMORY_RGB888:
			*rgb888++ = p >> 16;
			*rgb888++ = p >> 8;
			*rgb888++ = p;
			break;
		case PANEL_MEMORY_RGB666:
			*rgb666++ = (p >> 6 & 0x3f000) | (p >> 4 & 0x00fc0) | (p >> 2 & 0x0003f);
			break;
		}
	}
}

static void swap_rgb565(u64 *to, const u64 *from, unsigned int count)
{
	const u64 low = 0x00ff00ff00ff00ffULL;

	for (count = DIV_ROUND_UP(count, 4); count--; from++)
		*to++ = (*from & low) << 8 | (*from >> 8 & low);
}

/* Both lines are aligned to eight bytes, and padded to a multiple of that. */
void panel_memory_convert(void *to, enum panel_memory_format format, const void *from, u32 fourcc,
			  unsigned int count)
{
	if (fourcc == DRM_FORMAT_XRGB8888)
		convert(to, format, from, DRM_FORMAT_XRGB8888, count);
	else if (format == PANEL_MEMORY_RGB565)
		swap_rgb565(to, from, count);
	else
		convert(to, format, from, DRM_FORMAT_RGB565, count);
}
