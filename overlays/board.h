/* SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause) */
#ifndef OVERLAYS_BOARD_H
#define OVERLAYS_BOARD_H

/* These values are device-tree ABI. Having them here spares the kernel's headers. */
#define GPIO_ACTIVE_HIGH	0
#define GPIO_ACTIVE_LOW		1
#define GPIO_OPEN_DRAIN		6
#define IRQ_TYPE_EDGE_FALLING	2
#define BCM2835_FSEL_GPIO_IN	0
#define BCM2835_FSEL_ALT0	4
#define BCM2835_FSEL_ALT2	6
#define BCM2835_FSEL_ALT5	2
#define BCM2835_PUD_OFF		0
#define BCM2835_PUD_UP		2

/* A rail that the board makes. It is on for good, unless it is given a gpio. */
#define RAIL(label)				\
	compatible = "regulator-fixed";		\
	regulator-name = label;			\
	enable-active-high

#define MICROVOLTS(value)			\
	regulator-min-microvolt = <value>;	\
	regulator-max-microvolt = <value>

#endif
