/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * QEMU can log a guest's MMIO, but not with the guest's time, and Debian's
 * kernels lack CONFIG_TRACE_MMIO_ACCESS. So a build with the bench includes this
 * ahead of every source file. It offers each 32-bit access to the bench first.
 */
#ifndef __PANEL_BENCH_MMIO_TAP_H__
#define __PANEL_BENCH_MMIO_TAP_H__

#include <linux/io.h>

/* Both return false for an address that is not on a bus of the bench. */
bool bench_mmio_write(const void __iomem *addr, const u32 *words, size_t count);
bool bench_mmio_read(const void __iomem *addr, u32 *word);

static inline void bench_tap_writel(u32 word, void __iomem *addr)
{
	if (!bench_mmio_write(addr, &word, 1))
		writel(word, addr);
}

static inline void bench_tap_writesl(void __iomem *addr, const void *words, size_t count)
{
	if (!bench_mmio_write(addr, words, count))
		writesl(addr, words, count);
}

static inline u32 bench_tap_readl(const void __iomem *addr)
{
	u32 word;

	return bench_mmio_read(addr, &word) ? word : readl(addr);
}

#undef writel
#undef writel_relaxed
#undef iowrite32
#undef writesl
#undef iowrite32_rep
#undef readl
#undef readl_relaxed
#undef ioread32

#define writel		bench_tap_writel
#define writel_relaxed	bench_tap_writel
#define iowrite32	bench_tap_writel
#define writesl		bench_tap_writesl
#define iowrite32_rep	bench_tap_writesl
#define readl		bench_tap_readl
#define readl_relaxed	bench_tap_readl
#define ioread32	bench_tap_readl

#endif
