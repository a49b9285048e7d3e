# SPDX-License-Identifier: GPL-2.0-only
#
# Out of tree, every symbol of Kconfig is a module.

export CONFIG_DRM_PANEL_RAYDIUM_RM69330_CORE := m
export CONFIG_DRM_PANEL_RAYDIUM_RM69330_DSI := m

include $(src)/drivers/compat/probe.mk
subdir-ccflags-y += $(compat-flags)

obj-m += drivers/
obj-$(CONFIG_PANEL_BENCH) += tests/bench/
