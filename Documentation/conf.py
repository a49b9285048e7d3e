# SPDX-License-Identifier: GPL-2.0-only

project = "drm-panels"
html_show_copyright = False
highlight_language = "none"
