# SPDX-License-Identifier: GPL-2.0-only
#
# Out of tree, every symbol of Kconfig is a module.

symbols := $(shell sed -n 's/^config //p' $(src)/Kconfig)
$(foreach symbol,$(symbols),$(eval export CONFIG_$(symbol) := m))

include $(src)/drivers/compat/probe.mk
subdir-ccflags-y += $(compat-flags)

ifdef CONFIG_PANEL_BENCH
subdir-ccflags-y += -include $(src)/tests/bench/mmio-tap.h
endif

obj-m += drivers/
obj-$(CONFIG_PANEL_BENCH) += tests/bench/
