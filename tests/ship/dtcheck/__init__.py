# SPDX-License-Identifier: GPL-2.0-only
"""Apply the overlays to device trees, and judge the result."""
