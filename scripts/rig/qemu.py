# SPDX-License-Identifier: GPL-2.0-only
"""Boot the guest."""

import os
import shlex
import shutil
import subprocess
import sys
import threading
from dataclasses import dataclass
from pathlib import Path

from . import RigError
from .console import Console

MACHINE = [
    *("qemu-system-aarch64", "-M", "virt", "-cpu", "cortex-a53", "-m", "512"),
    *("-nodefaults", "-display", "none", "-no-reboot"),
]
CMDLINE = [
    *("console=ttyAMA0", "loglevel=7", "printk.time=1", "printk.devkmsg=on", "panic=-1"),
    # A guest that limps on after an oops would run into the time limit.
    "oops=panic",
    # Busy waits and self-tests cost real time.
    *("suspend.pm_test_delay=0", "cryptomgr.notests", "no_console_suspend"),
    # A blinking cursor would add five frames a second to the trace.
    *("vt.global_cursor_default=0", "logo.nologo"),
]


@dataclass
class Boot:
    work: Path
    image: Path
    parameters: list[str]
    real_time: bool

    @property
    def machine(self) -> list[str]:
        return [*MACHINE, "-smp", "2" if self.real_time else "1"]


def dump_tree(boot: Boot, dtb: Path) -> None:
    """Write the device tree of the machine itself."""
    command = [*boot.machine, "-machine", f"dumpdtb={dtb.name}"]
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


def start(boot: Boot, interactive: bool) -> subprocess.Popen[bytes]:
    # Guest time counts instructions. Sleeps cost nothing, unless a person is typing.
    icount = ["-icount", f"shift=0,sleep={'on' if interactive else 'off'}"]
    parameters = CMDLINE + (["loglevel=5"] if interactive else []) + boot.parameters
    return subprocess.Popen(
        [
            *boot.machine,
            *([] if boot.real_time else icount),
            *("-semihosting", "-kernel", str(boot.image), "-append", " ".join(parameters)),
            *("-initrd", "initramfs", "-dtb", "board.dtb"),
            *("-chardev", "stdio,id=tty,signal=off,logfile=console.log", "-serial", "chardev:tty"),
        ],
        cwd=boot.work,
        stdin=None if interactive else subprocess.DEVNULL,
        stdout=None if interactive else subprocess.PIPE,
    )


def run_shell(boot: Boot) -> Console:
    with start(boot, True) as qemu:
        try:
            qemu.wait()
        finally:
            qemu.terminate()
    with open(os.devnull, "wb") as nowhere, (boot.work / "console.log").open("rb") as log:
        console = Console(nowhere)
        for line in log:
            console.feed(line)
    return console


def run_command(boot: Boot, timeout: float) -> tuple[Console, bool]:
    """Return the console, and whether the guest had to be stopped."""
    console = Console(sys.stdout.buffer)
    hung = threading.Event()

    with start(boot, False) as qemu:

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
