# SPDX-License-Identifier: GPL-2.0-only
"""Turns the drivers and bindings into patch series for the kernel."""

import tomllib
from pathlib import Path

# All that cannot be derived from the sources or the manual
TEXTS = tomllib.loads(Path(__file__).with_name("texts.toml").read_text("utf-8"))
