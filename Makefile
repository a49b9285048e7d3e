# SPDX-License-Identifier: GPL-2.0-only

KDIR ?= /lib/modules/$(shell uname -r)/build
KERNEL ?= 6.12

# Each kernel builds in a tree of links of its own, so the sources stay clean.
MODULES_DIR = $(CURDIR)/build/modules/$(firstword $(shell realpath -m '$(KDIR)' | cksum))
KBUILD = $(MAKE) -C '$(KDIR)' M='$(MODULES_DIR)'

.PHONY: modules install links demo check bench lint clean help

modules: links
	+$(KBUILD) modules

# A distribution's headers come without its signing key, which kbuild trips over,
# and without System.map, which makes kbuild leave out depmod.
SIGNING_KEY = $(shell sed -n 's/^CONFIG_MODULE_SIG_KEY="\(.*\)"/\1/p' '$(KDIR)/.config')
UNSIGNED = $(shell cd '$(KDIR)'; case '$(SIGNING_KEY)' in (pkcs11:*) ;; \
	(*) test -e '$(SIGNING_KEY)' || echo CONFIG_MODULE_SIG_ALL= ;; esac)
RELEASE = $(shell cut -d'"' -f2 '$(KDIR)/include/generated/utsrelease.h')
DEPMOD ?= depmod

install: modules
	+$(KBUILD) $(UNSIGNED) cmd_depmod=: modules_install
	PATH="$$PATH:/usr/sbin:/sbin" $(DEPMOD) -b '$(INSTALL_MOD_PATH)/' '$(RELEASE)'

links:
	@test -f '$(KDIR)/Makefile' || { \
		echo "No kernel headers in $(KDIR): install them, or set KDIR." >&2; exit 2; }
	@mkdir -p '$(MODULES_DIR)/tests'
	@find '$(MODULES_DIR)' -type l -delete
	@cp -rs '$(CURDIR)/Kbuild' '$(CURDIR)/Kconfig' '$(CURDIR)/drivers' '$(MODULES_DIR)'
	@cp -rs '$(CURDIR)/tests/bench' '$(MODULES_DIR)/tests'

demo:
	@scripts/demo '$(KERNEL)' $(PANEL)

check:
	@scripts/check '$(KERNEL)'

bench:
	@scripts/bench '$(KERNEL)'

lint:
	@scripts/lint

clean:
	rm -rf build

help:
	@echo 'make [KDIR=...]          build the modules'
	@echo 'make install             install them'
	@echo 'make demo [PANEL=name]   light the panels in QEMU, into build/demo/'
	@echo 'make check [KERNEL=...]  run every test, on 6.12, 7.3 or a built tree'
	@echo 'make bench               measure, into build/bench.tsv'
	@echo 'make lint                run the linters'
	@echo 'make build/panelcheck    build the trace checker'

include tests/programs.mk
