# SPDX-License-Identifier: GPL-2.0-only

TOP := $(shell realpath "$$(dirname '$(strip $(MAKEFILE_LIST))')")
KDIR ?= /lib/modules/$(shell uname -r)/build
KERNEL ?= 6.12

# Each kernel builds in a tree of links of its own, so the sources stay clean.
MODULES_DIR = $(CURDIR)/build/modules/$(firstword $(shell realpath -m '$(KDIR)' | cksum))
KBUILD = $(MAKE) -C '$(KDIR)' M='$(abspath $(MODULES_DIR))'

.PHONY: modules install links deb patches demo check soak fuzz diagrams bench lint clean help

modules: links
	+$(KBUILD) modules

# A distribution's headers come without its signing key, which kbuild trips over,
# and without System.map, which makes kbuild leave out depmod.
SIGNING_KEY = $(shell sed -n 's/^CONFIG_MODULE_SIG_KEY="\(.*\)"/\1/p' '$(KDIR)/.config')
UNSIGNED = $(shell cd '$(KDIR)'; case '$(SIGNING_KEY)' in (pkcs11:*) ;; \
	(*) test -e '$(SIGNING_KEY)' || echo CONFIG_MODULE_SIG_ALL= ;; esac)
RELEASE = $(shell cut -d'"' -f2 '$(KDIR)/include/generated/utsrelease.h')
DEPMOD ?= depmod

# Kbuild would look for a relative path in the kernel's tree.
ROOT = $(abspath $(INSTALL_MOD_PATH))

install: modules
	+$(KBUILD) $(UNSIGNED) INSTALL_MOD_PATH='$(ROOT)' cmd_depmod=: modules_install
	PATH="$$PATH:/usr/sbin:/sbin" $(DEPMOD) -b '$(ROOT)/' '$(RELEASE)'

links:
	@test -f '$(KDIR)/Makefile' || { \
		echo "No kernel headers in $(KDIR): install them, or set KDIR." >&2; exit 2; }
	@test -f '$(KDIR)/include/config/auto.conf' || { \
		echo "The kernel in $(KDIR) is not configured: build it first." >&2; exit 2; }
	@test $(words $(abspath $(MODULES_DIR))) = 1 -a $(words x$(ROOT)) = 1 || { \
		echo "Kbuild takes no space in MODULES_DIR or INSTALL_MOD_PATH: set them." >&2; exit 2; }
	@mkdir -p '$(MODULES_DIR)/tests'
	@find '$(MODULES_DIR)' -type l -delete
	@cp -rs '$(TOP)/Kbuild' '$(TOP)/Kconfig' '$(TOP)/drivers' '$(MODULES_DIR)'
	@cp -rs '$(TOP)/tests/bench' '$(MODULES_DIR)/tests'

deb:
	@'$(TOP)/scripts/deb' build

patches:
	@scripts/patches build/patches $(PANEL)

demo:
	@scripts/demo '$(KERNEL)' $(PANEL)

check:
	@scripts/check '$(KERNEL)'

soak:
	@LONG=1 scripts/check 7.3 faults: unbind: order: races:

fuzz:
	@scripts/fuzz build/fuzz -max_total_time=$$((60 * $(or $(MINUTES),10)))

diagrams:
	@scripts/diagrams Documentation/panels

bench:
	@scripts/bench '$(KERNEL)' $(PART)

lint:
	@scripts/lint

clean:
	rm -rf build

help:
	@echo 'make [KDIR=...]          build the modules'
	@echo 'make install             install them'
	@echo 'make dtbs                build the overlays, into build/overlays/'
	@echo 'make deb                 build the DKMS package, into build/'
	@echo 'make patches [PANEL=...] write the kernel patch series, into build/patches/'
	@echo 'make demo [PANEL=name]   light the panels in QEMU, into build/demo/'
	@echo 'make check [KERNEL=...]  run every test, on 6.1, 6.12, 7.3 or a built tree'
	@echo 'make soak                run the long form of the fault and rebind tests'
	@echo 'make fuzz [MINUTES=10]   fuzz the trace reader and the models'
	@echo 'make diagrams            redraw the power sequences in the manual'
	@echo 'make bench [PART=...]    measure, into build/bench.tsv'
	@echo 'make lint                run the linters'
	@echo 'make build/panelcheck    build the trace checker'
	@echo
	@echo 'To build only some drivers, add any of:'
	@awk -F'"' '/^config /{ name = substr($$0, 8) } \
		/^\ttristate "/{ printf "  %-44s%s\n", "CONFIG_" name "=m", $$2 }' '$(TOP)/Kconfig'

# From another directory, only the modules and the package can be built.
ifeq ($(TOP),$(CURDIR))
include overlays/build.mk
include tests/programs.mk
endif
