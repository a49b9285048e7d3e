# SPDX-License-Identifier: GPL-2.0-only
#
# Vendor kernels backport, so ask the headers what they offer, not the version.

ifeq ($(wildcard $(srctree)/include/drm/drm_gem_dma_helper.h),)
$(error Linux $(KERNELRELEASE) is too old for drm-panels, which needs 6.1 or later)
endif

# $(call have,NAME,HEADER,PATTERN) defines HAVE_NAME if the header matches.
have = $(shell grep -qsE '$(3)' $(srctree)/include/$(2) && echo -DHAVE_$(1))

compat-flags := \
	$(call have,PANEL_ALLOC,drm/drm_panel.h,devm_drm_panel_alloc) \
	$(call have,DEVM_PANEL_ADD,drm/drm_panel.h,devm_drm_panel_add\b) \
	$(call have,PANEL_STATE,drm/drm_panel.h,bool prepared;) \
	$(call have,PANEL_FOLLOWERS,drm/drm_panel.h,^struct drm_panel_follower \{) \
	$(call have,PREV_FIRST,drm/drm_panel.h,bool prepare_(prev|upstream)_first;) \
	$(call have,UPSTREAM_FIRST,drm/drm_panel.h,bool prepare_upstream_first;) \
	$(call have,DRM_OF_ORIENTATION,drm/drm_of.h,drm_of_get_panel_orientation) \
	$(call have,ATOMIC_COMMIT,drm/drm_atomic.h,^struct drm_atomic_commit \{) \
	$(call have,CHECK_PRIMARY_PLANE,drm/drm_atomic_helper.h,check_crtc_primary_plane) \
	$(call have,BRIDGE_ALLOC,drm/drm_bridge.h,define devm_drm_bridge_alloc) \
	$(call have,BRIDGE_CREATE_STATE,drm/drm_bridge.h,\*atomic_create_state) \
	$(call have,OLD_BRIDGE_HOOKS,drm/drm_bridge.h,drm_bridge_state \*old_bridge_state) \
	$(call have,DRIVER_DATE,drm/drm_drv.h,char \*date;) \
	$(call have,PRIME_MMAP_HOOK,drm/drm_drv.h,\*gem_prime_mmap) \
	$(call have,CLIENT_SETUP,drm/drm_client_setup.h,.) \
	$(call have,FBDEV_DMA_DAMAGE,drm/drm_fbdev_shmem.h,.) \
	$(call have,FBDEV_GENERIC_HEADER,drm/drm_fbdev_generic.h,.) \
	$(call have,BACKLIGHT_POWER,linux/backlight.h,BACKLIGHT_POWER_OFF) \
	$(call have,DMA_BUF_UNLOCKED,linux/dma-buf.h,dma_buf_vmap_unlocked) \
	$(call have,I2C_PROBE_NEW,linux/i2c.h,\*probe_new) \
	$(call have,VOID_GPIO_SET,linux/gpio/driver.h,void\s+.\*set\b) \
	$(call have,VOID_GPIOD_SET,linux/gpio/consumer.h,^void gpiod_set_value_cansleep) \
	$(call have,UNQUOTED_IMPORT_NS,linux/module.h,import_ns. __stringify) \
	$(call have,FREE_DEVICE_NODE,linux/of.h,DEFINE_FREE.device_node) \
	$(call have,OF_PROPERTY_PRESENT,linux/of.h,of_property_present) \
	$(call have,INT_PLATFORM_REMOVE,linux/platform_device.h,int .\*remove\b) \
	$(call have,MATCH_PROPERTY_STRING,linux/property.h,device_property_match_property_string) \
	$(call have,KMEMDUP_ARRAY,linux/string.h,kmemdup_array) \
	-I$(src)/drivers/compat/include \
	-include $(src)/drivers/compat/compat.h

# No macro can add a member to a structure, or swap the names of two. A header
# that needs this is edited by its sed script into a copy, which is included
# first and so shuts out the original. Its time stamp moves only if it changes.
adapted := $(abspath $(obj))/adapted
$(shell mkdir -p $(adapted))
adapt = $(shell copy=$(adapted)/adapted-$(notdir $(1)).h; \
	sed -f $(src)/drivers/compat/$(notdir $(1)).sed $(srctree)/include/$(1).h >$$copy.new; \
	cmp -s $$copy.new $$copy && rm $$copy.new || mv $$copy.new $$copy)

$(if $(filter -DHAVE_PANEL_FOLLOWERS,$(compat-flags)),,$(call adapt,drm/drm_panel))
$(if $(filter -DHAVE_INT_PLATFORM_REMOVE,$(compat-flags)),$(call adapt,linux/platform_device))
compat-flags += -iquote $(adapted)
