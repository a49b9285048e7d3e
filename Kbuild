# SPDX-License-Identifier: GPL-2.0-only

# Kbuild also reads this file to clean and to link, which need no choice of modules.
ifneq ($(filter %/Makefile.build,$(MAKEFILE_LIST)),)

include $(src)/drivers/compat/probe.mk
subdir-ccflags-y += $(compat-flags)

ifdef CONFIG_PANEL_BENCH
subdir-ccflags-y += -include $(src)/tests/bench/mmio-tap.h
endif

choices := $(foreach name,$(filter CONFIG_DRM_PANEL_% CONFIG_TOUCHSCREEN_%,$(.VARIABLES)), \
	$(if $(filter command,$(origin $(name))),$(name)=$($(name))))
symbols := $(shell awk -f $(src)/drivers/compat/kconfig.awk -v choices='$(strip $(choices))' \
	$(src)/Kconfig $(objtree)/include/config/auto.conf)
$(if $(symbols),,$(error Nothing was built))
$(foreach symbol,$(symbols),$(eval export CONFIG_$(symbol) := m))

endif

obj-m += drivers/
obj-$(CONFIG_PANEL_BENCH) += tests/bench/
clean-files += adapted
