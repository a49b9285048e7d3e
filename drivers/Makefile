# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_DRM_PANEL_8080) += panel-8080.o
panel-8080-y := panel-8080-core.o panel-8080-gpio.o panel-8080-mmio.o
obj-$(CONFIG_DRM_PANEL_DPI_CONFIG) += panel-dpi-config.o
obj-$(CONFIG_DRM_PANEL_HIMAX_HX8238D) += panel-himax-hx8238d.o
panel-himax-hx8238d-y := panel-himax-hx8238d-core.o panel-himax-hx8238d-input.o
obj-$(CONFIG_DRM_PANEL_HIMAX_HX8238D_SPI) += panel-himax-hx8238d-spi.o
obj-$(CONFIG_DRM_PANEL_HIMAX_HX8347A) += panel-himax-hx8347a.o
obj-$(CONFIG_DRM_PANEL_HIMAX_HX8352B) += panel-himax-hx8352b.o
obj-$(CONFIG_DRM_PANEL_LOW_POWER) += panel-low-power.o
obj-$(CONFIG_DRM_PANEL_MEMORY) += panel-memory.o
panel-memory-y := panel-memory-format.o panel-memory-import.o panel-memory-kms.o \
	panel-memory-plan.o panel-memory-scan.o panel-memory-te.o panel-memory-update.o
obj-$(CONFIG_DRM_PANEL_MULTI_INNO_MI0900A1T) += panel-multi-inno-mi0900a1t.o
obj-$(CONFIG_DRM_PANEL_POWER) += panel-power.o
obj-$(CONFIG_DRM_PANEL_RAYDIUM_RM69330_CORE) += panel-raydium-rm69330.o
panel-raydium-rm69330-y := panel-raydium-rm69330-core.o panel-raydium-rm69330-glass.o
obj-$(CONFIG_DRM_PANEL_RAYDIUM_RM69330_DSI) += panel-raydium-rm69330-dsi.o
obj-$(CONFIG_DRM_PANEL_RAYDIUM_RM69330_SPI) += panel-raydium-rm69330-spi.o
obj-$(CONFIG_DRM_PANEL_TUNING) += panel-tuning.o
obj-$(CONFIG_TOUCHSCREEN_TMA525B) += tma525b.o
