# SPDX-License-Identifier: GPL-2.0-only
#
# The overlays, which need cpp and dtc but nothing of the kernel's.

DT_CPP ?= cpp
DTC ?= dtc

OVERLAY_SOURCES := $(wildcard overlays/*/*.dtso)
OVERLAY_SHARED := $(wildcard overlays/*.dtsi overlays/*/*.dtsi) overlays/build.mk

.PHONY: dtbs dt-tools

dtbs: $(patsubst %.dtso,build/overlays/%.dtbo,$(notdir $(OVERLAY_SOURCES)))

dt-tools:
	@command -v $(DT_CPP) >/dev/null && command -v $(DTC) >/dev/null || { \
		echo "make dtbs needs $(DT_CPP) and $(DTC): install cpp and device-tree-compiler." >&2; \
		exit 2; }

# dtc takes a dormant fragment for a device, and a parameter called *-gpio for a GPIO.
DTC_QUIET = $(if $(findstring /raspberrypi/,$<),-Wno-unit_address_vs_reg -Wno-gpios_property)

vpath %.dtso $(sort $(dir $(OVERLAY_SOURCES)))

build/overlays/%.dtbo: %.dtso $(OVERLAY_SHARED) | dt-tools
	@echo '  DTC     $@'
	@mkdir -p $(@D)
	@$(DT_CPP) -nostdinc -undef -x assembler-with-cpp -Ioverlays -o $@.dts $<
	@$(DTC) $(DTC_QUIET) -I dts -O dtb -o $@ $@.dts
	@rm $@.dts
