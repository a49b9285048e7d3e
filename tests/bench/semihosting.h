/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Files on QEMU's host, through Arm semihosting. A call takes no guest time
 * and needs no driver, so it works during suspend and power-off too.
 */
#ifndef __PANEL_BENCH_SEMIHOSTING_H__
#define __PANEL_BENCH_SEMIHOSTING_H__

#include <linux/string.h>

#define SEMIHOSTING_OPEN	0x01
#define SEMIHOSTING_CLOSE	0x02
#define SEMIHOSTING_WRITE	0x05
#define SEMIHOSTING_READ	0x06
#define SEMIHOSTING_SEEK	0x0a

#define SEMIHOSTING_MODE_READ	1
#define SEMIHOSTING_MODE_APPEND	9

static inline long semihosting_call(long operation, long a, long b, long c)
{
	long block[] = { a, b, c };
	long result;

	asm volatile("mov x0, %1; mov x1, %2; hlt #0xf000; mov %0, x0"
		     : "=r" (result) : "r" (operation), "r" (block) : "x0", "x1", "memory");

	return result;
}

static inline long host_open(const char *name, long mode)
{
	return semihosting_call(SEMIHOSTING_OPEN, (long)name, mode, strlen(name));
}

static inline void host_close(long handle)
{
	semihosting_call(SEMIHOSTING_CLOSE, handle, 0, 0);
}

static inline bool host_write(long handle, const void *data, size_t size)
{
	return !semihosting_call(SEMIHOSTING_WRITE, handle, (long)data, size);
}

static inline bool host_read(long handle, loff_t position, void *data, size_t size)
{
	return !semihosting_call(SEMIHOSTING_SEEK, handle, position, 0) &&
	       !semihosting_call(SEMIHOSTING_READ, handle, (long)data, size);
}

#endif
