# SPDX-License-Identifier: GPL-2.0-only
"""Boot the guest."""

import os
import shlex
import shutil
import subprocess
import sys
import threading
from pathlib import Path

from . import RigError
from .console import Console

MACHINE = [
    *("qemu-system-aarch64", "-M", "virt", "-cpu", "cortex-a53", "-m", "512"),
    *("-nodefaults", "-display", "none", "-no-reboot"),
]
CMDLINE = [
    *("console=ttyAMA0", "loglevel=7", "printk.time=1", "printk.devkmsg=on", "panic=-1"),
    # Busy waits and self-tests cost real time.
    *("suspend.pm_test_delay=0", "cryptomgr.notests", "no_console_suspend"),
    # A blinking cursor would add five frames a second to the trace.
    *("vt.global_cursor_default=0", "logo.nologo"),
]


def dump_tree(dtb: Path) -> None:
    """Write the device tree of the machine itself."""
    command = [*MACHINE, "-machine", f"dumpdtb={dtb.name}"]
    result = subprocess.run(command, cwd=dtb.parent, capture_output=True, text=True, check=False)
    if result.returncode:
        raise RigError(result.stderr.strip())


def write_initramfs(work: Path, base: Path, command: list[str], files: list[Path]) -> None:
    """The kernel unpacks one archive after the other, so ours follows the cached one."""
    root = work / "root"
    (root / "usr/bin").mkdir(parents=True)
    if command:
        (root / "command").write_bytes(os.fsencode(shlex.join(command) + "\n"))
    for file in files:
        shutil.copy(file, root / "usr/bin")

    names = b"\0".join(bytes(path.relative_to(root)) for path in sorted(root.rglob("*")))
    shutil.copy(base, work / "initramfs")
    with (work / "initramfs").open("ab") as archive:
        cpio = ["cpio", "--quiet", "-0", "-o", "-H", "newc", "-R", "0:0"]
        subprocess.run(cpio, input=names, stdout=archive, cwd=root, check=True)


def start(work: Path, image: Path, interactive: bool) -> subprocess.Popen[bytes]:
    # Guest time counts instructions. Sleeps cost nothing, unless a person is typing.
    icount = f"shift=0,sleep={'on' if interactive else 'off'}"
    return subprocess.Popen(
        [
            *(*MACHINE, "-icount", icount, "-semihosting", "-kernel", image),
            *("-initrd", "initramfs", "-dtb", "board.dtb"),
            *("-append", " ".join(CMDLINE + (["loglevel=5"] if interactive else []))),
            *("-chardev", "stdio,id=tty,signal=off,logfile=console.log", "-serial", "chardev:tty"),
        ],
        cwd=work,
        stdin=None if interactive else subprocess.DEVNULL,
        stdout=None if interactive else subprocess.PIPE,
    )


def run_shell(work: Path, image: Path) -> Console:
    with start(work, image, True) as qemu:
        try:
            qemu.wait()
        finally:
            qemu.terminate()
    with open(os.devnull, "wb") as nowhere, (work / "console.log").open("rb") as log:
        console = Console(nowhere)
        for line in log:
            console.feed(line)
    return console


def run_command(work: Path, image: Path, timeout: float) -> tuple[Console, bool]:
    """Return the console, and whether the guest had to be stopped."""
    console = Console(sys.stdout.buffer)
    hung = threading.Event()

    with start(work, image, False) as qemu:

        def stop() -> None:
            hung.set()
            qemu.kill()

        watchdog = threading.Timer(timeout, stop)
        watchdog.start()
        try:
            for line in qemu.stdout or ():
                console.feed(line)
            qemu.wait()
        finally:
            watchdog.cancel()
            qemu.kill()
    return console, hung.is_set()
