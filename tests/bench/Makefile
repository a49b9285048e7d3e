# SPDX-License-Identifier: GPL-2.0-only
obj-m += panel-bench.o
panel-bench-y := backlight.o dsi.o gpio.o irq.o kms.o pixels.o rail.o recorder.o rgb.o
panel-bench-y += i2c.o
panel-bench-y += scanout.o socket.o spi.o te.o
panel-bench-y += parallel.o parallel-gpio.o parallel-mmio.o
panel-bench-y += faults.o parts.o
panel-bench-$(CONFIG_OF_OVERLAY) += overlay.o

# These loops stand in for hardware, and must not take a large part of a frame.
KASAN_SANITIZE_pixels.o := n
CFLAGS_pixels.o += -O2
