/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef __PANEL_BENCH_IRQ_H__
#define __PANEL_BENCH_IRQ_H__

struct device;

/*
 * Makes @dev an interrupt controller with two cells and the one input 0, and
 * returns the number to raise with generic_handle_irq_safe(), or an error.
 */
int devm_bench_irq_create(struct device *dev);

#endif
