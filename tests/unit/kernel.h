/* SPDX-License-Identifier: GPL-2.0-only */
/* Stands in for the few kernel headers that the update planner includes. */
#ifndef KERNEL_H
#define KERNEL_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <strings.h>

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;
typedef int64_t s64;

#define U32_MAX			UINT32_MAX
#define S64_MAX			INT64_MAX
#define S64_MIN			INT64_MIN

#define DIV_ROUND_UP(n, d)	(((n) + (d) - 1) / (d))
#define min(a, b)		((a) < (b) ? (a) : (b))
#define max(a, b)		((a) > (b) ? (a) : (b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define clamp(n, low, high)	min(max(n, low), high)
#define __ffs(word)		__builtin_ctz(word)
#define fls(word)		(32 - __builtin_clz(word))

struct drm_rect {
	int x1, y1, x2, y2;
};

static inline int drm_rect_width(const struct drm_rect *rect)
{
	return rect->x2 - rect->x1;
}

static inline int drm_rect_height(const struct drm_rect *rect)
{
	return rect->y2 - rect->y1;
}

#endif
