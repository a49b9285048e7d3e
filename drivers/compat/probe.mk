# SPDX-License-Identifier: GPL-2.0-only
#
# Vendor kernels backport, so ask the headers what they offer, not the version.

# $(call have,NAME,HEADER,PATTERN) defines HAVE_NAME if the header matches.
have = $(shell grep -qsE '$(3)' $(srctree)/include/$(2) && echo -DHAVE_$(1))

compat-flags := \
	$(call have,PANEL_ALLOC,drm/drm_panel.h,devm_drm_panel_alloc) \
	$(call have,DEVM_PANEL_ADD,drm/drm_panel.h,devm_drm_panel_add\b) \
	$(call have,DRM_OF_ORIENTATION,drm/drm_of.h,drm_of_get_panel_orientation) \
	$(call have,ATOMIC_COMMIT,drm/drm_atomic.h,^struct drm_atomic_commit \{) \
	$(call have,BRIDGE_ALLOC,drm/drm_bridge.h,define devm_drm_bridge_alloc) \
	$(call have,BRIDGE_CREATE_STATE,drm/drm_bridge.h,\*atomic_create_state) \
	$(call have,OLD_BRIDGE_HOOKS,drm/drm_bridge.h,drm_bridge_state \*old_bridge_state) \
	$(call have,VOID_GPIO_SET,linux/gpio/driver.h,void\s+.\*set\b) \
	$(call have,VOID_GPIOD_SET,linux/gpio/consumer.h,^void gpiod_set_value_cansleep) \
	$(call have,UNQUOTED_IMPORT_NS,linux/module.h,import_ns. __stringify) \
	-I$(src)/drivers/compat/include \
	-include $(src)/drivers/compat/compat.h
