# SPDX-License-Identifier: GPL-2.0-only
"""What the Python scripts share."""

import os
import subprocess
import zlib
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
STOCK_KERNELS = ("6.1", "6.12")


class RigError(Exception):
    """Bad input, or a step of the set-up that failed."""


def output_of(*command: str | Path) -> str:
    """Run a tool that reports its own errors, and return what it printed."""
    env = {k: v for k, v in os.environ.items() if k not in ("MAKEFLAGS", "MFLAGS", "MAKELEVEL")}
    result = subprocess.run(
        command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True, env=env, check=False
    )
    if result.returncode:
        raise RigError(f"{Path(command[0]).name} failed")
    return result.stdout.strip()


def guest_for(kernel: str) -> str:
    """Build the guest for a kernel, once for this process and all that it starts."""
    name = f"DRM_PANELS_GUEST_{zlib.crc32(os.fsencode(kernel)):x}"
    if name not in os.environ:
        os.environ[name] = output_of(TOP / "scripts/guest", kernel)
    return os.environ[name]
