# SPDX-License-Identifier: GPL-2.0-only
"""Tell the kernel's messages on the guest's console from its programs' output."""

import re
from typing import BinaryIO

MESSAGE = re.compile(rb"\[ *\d+\.\d{6}\] ")
STATUS = re.compile(r"\] bench-init: exit status (\d+)")
COMPLAINT = re.compile(
    r"WARNING:|BUG:|Oops|Call trace:|Kernel panic|INFO: .*(blocked|stall|lock)|\*ERROR\*"
    r"|kmemleak: unreferenced object"
)


class Console:
    """Copies the programs' lines to one stream, and keeps the kernel's."""

    def __init__(self, out: BinaryIO) -> None:
        self.out = out
        self.messages: list[str] = []

    def feed(self, line: bytes) -> None:
        """Take one line. A message may have cut into a program's unfinished one."""
        line = line.replace(b"\r\n", b"\n")
        match = MESSAGE.search(line)
        if match:
            self.messages.append(line[match.start() :].decode(errors="replace").rstrip())
            line = line[: match.start()]
        self.out.write(line)
        self.out.flush()

    def complaints(self) -> list[str]:
        return [message for message in self.messages if COMPLAINT.search(message)]

    def status(self) -> int | None:
        """The command's exit status, if the guest got as far as telling it."""
        found = [int(m[1]) for message in self.messages if (m := STATUS.search(message))]
        return found[-1] if found else None
