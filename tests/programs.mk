# SPDX-License-Identifier: GPL-2.0-only
#
# The user-space programs. The scripts fetch LINUX_SOURCE and USERLAND.

CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all

HEADERS := $(wildcard tests/models/*.h tests/models/*/*.h tests/unit/*.h)
PANELCHECK := tests/models/panelcheck.c tests/models/vcd.c
MODELS := $(filter-out $(PANELCHECK),$(wildcard tests/models/*.c tests/models/*/*.c))
KSELFTEST = -D_GNU_SOURCE -Itests/models -isystem '$(LINUX_SOURCE)/tools/testing/selftests'

.PHONY: panelcheck-tools
panelcheck-tools:
	@scripts/deps panelcheck

build/host/%.o: tests/models/%.c $(HEADERS) | panelcheck-tools
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(WARNINGS) -c -o $@ $<

build/panelcheck: $(patsubst tests/models/%.c,build/host/%.o,$(PANELCHECK) $(MODELS))
	$(CC) $(CFLAGS) -o $@ $^ -lpng

build/unit/%.o: tests/models/%.c $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(WARNINGS) $(SANITIZE) -c -o $@ $<

UNIT_MODELS := $(MODELS:tests/models/%.c=build/unit/%.o)

build/unit/%-test: tests/unit/%-test.c tests/unit/script.c $(UNIT_MODELS) $(HEADERS)
	$(CC) $(CFLAGS) $(WARNINGS) $(SANITIZE) $(KSELFTEST) -o $@ $(filter %.c %.o,$^)

# Tracing comparisons would make the loops over pixels much slower.
FUZZ_CC = clang -O2 -g $(WARNINGS) $(SANITIZE) -D_GNU_SOURCE -Itests/models
FUZZED := $(patsubst tests/models/%.c,build/fuzz/%.o,$(MODELS) tests/models/vcd.c)

build/fuzz/%.o: tests/models/%.c $(HEADERS)
	@mkdir -p $(@D)
	$(FUZZ_CC) -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp -c -o $@ $<

build/fuzz/replay-fuzz: $(wildcard tests/fuzz/*.c) $(FUZZED)
	$(FUZZ_CC) -fsanitize=fuzzer -fno-sanitize-coverage=trace-cmp -o $@ $^

# For drivers' files that run as unit tests, the kernel's headers are empty files.
# tests/unit/kernel*.h stand in for them.
PLANNER := drivers/panel-memory-plan.c drivers/panel-memory-scan.c
EMPTY_HEADERS := $(patsubst %,build/unit/include/%.h,drm/drm_rect linux/bitops linux/delay \
	linux/device linux/gpio/consumer linux/math linux/minmax linux/property linux/sched \
	linux/string)

$(EMPTY_HEADERS):
	@mkdir -p $(@D)
	@touch $@

build/unit/plan-test: tests/unit/plan-test.c $(PLANNER) drivers/panel-memory-plan.h \
		tests/unit/kernel.h $(EMPTY_HEADERS)
	$(CC) $(CFLAGS) $(WARNINGS) $(SANITIZE) $(KSELFTEST) -Idrivers -Ibuild/unit/include \
		-include tests/unit/kernel.h -o $@ $(filter %.c,$^)

build/unit/strobes-test: tests/unit/strobes-test.c tests/unit/script.c drivers/panel-8080-gpio.c \
		drivers/panel-8080.h $(UNIT_MODELS) $(HEADERS) $(EMPTY_HEADERS)
	$(CC) $(CFLAGS) $(WARNINGS) -Wno-sign-compare $(SANITIZE) $(KSELFTEST) -Idrivers \
		-Ibuild/unit/include -include tests/unit/kernel-gpio.h -o $@ $(filter %.c %.o,$^)

GUEST_CC = aarch64-linux-gnu-gcc -O2 $(WARNINGS) $(KSELFTEST) \
	-isystem '$(USERLAND)/usr/include' -isystem '$(USERLAND)/usr/include/libdrm'
GUEST_LIBRARY := $(patsubst tests/%.c,build/guest/%.o,$(MODELS) $(wildcard tests/selftests/lib/*.c))

build/guest/%.o: tests/%.c $(HEADERS) $(wildcard tests/selftests/*/*.h)
	@mkdir -p $(@D)
	$(GUEST_CC) -c -o $@ $<

build/guest/bin/%: build/guest/selftests/%.o $(GUEST_LIBRARY)
	@mkdir -p $(@D)
	$(GUEST_CC) -o $@ $^ -L'$(USERLAND)/usr/lib/aarch64-linux-gnu' -ldrm

.SECONDARY:
