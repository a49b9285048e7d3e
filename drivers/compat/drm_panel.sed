# SPDX-License-Identifier: GPL-2.0-only
# The new members come last, so the kernel finds its own where it expects them.
/^struct drm_panel {/,/^};/ s/^};/COMPAT_PANEL_MEMBERS;\n};/
