# SPDX-License-Identifier: GPL-2.0-only
"""Linux 7.3 as a tree that takes patches, and the kernel's own checks on it."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from rig import TOP, output_of

BINDINGS = "Documentation/devicetree/bindings"
FOLDERS = ["drivers/gpu/drm/panel", "drivers/gpu/drm/tiny", "drivers/input/touchscreen"]
LISTS = [f"{folder}/{name}" for folder in FOLDERS for name in ("Kconfig", "Makefile")]
TOUCHED = ["MAINTAINERS", f"{BINDINGS}/vendor-prefixes.yaml", *LISTS]
CROSS = "aarch64-linux-gnu-"

ENV = {k: v for k, v in os.environ.items() if not k.startswith(("GIT_", "MAKE", "MFLAGS"))}
ENV |= {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1", "PYTHONDONTWRITEBYTECODE": "1"}


def complaints(*command, cwd, env=ENV):
    """What a tool has to say; these print nothing if all is well."""
    result = subprocess.run(
        command, cwd=cwd, env=env, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    )
    return result.stdout + (f"exit status {result.returncode}" if result.returncode else "")


class Repository:
    """The files that the patches change, under git."""

    def __init__(self, root):
        self.root = root
        self.source = Path(output_of(TOP / "scripts/linux-source"))
        for name in TOUCHED:
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(self.source / name, root / name)
        # checkpatch's licence check reads the licences from a commit.
        shutil.copytree(self.source / "LICENSES", root / "LICENSES")
        self.git("init", "-q")
        self.git("add", ".")
        self.git("commit", "-qm", "Linux")

    def git(self, *arguments):
        command = ["git", "-c", "user.name=test", "-c", "user.email=test@example.org", *arguments]
        return subprocess.check_output(command, cwd=self.root, env=ENV, text=True)

    def apply(self, patch):
        """Return the files that the patch adds."""
        self.git("am", "-q", "--whitespace=error", patch)
        return self.git("diff", "--name-only", "--diff-filter=A", "HEAD^", "HEAD").split()

    def read(self, name):
        return (self.root / name).read_text()


class Kernel(Repository):
    """The rest of the source is links, and the prepared tree is that of KERNEL=7.3."""

    def __init__(self, work):
        super().__init__(work / "linux")
        self.work = work
        self.prepared = Path(output_of(TOP / "scripts/kernel", "7.3"), "build")
        self.env = ENV | {"PATH": f"{output_of(TOP / 'scripts/venv', 'lint')}:{ENV['PATH']}"}

        shutil.copytree(self.source / BINDINGS, self.root / BINDINGS, dirs_exist_ok=True)
        (self.root / "Documentation/Kconfig").symlink_to(self.source / "Documentation/Kconfig")
        for folder in ("", "scripts", "drivers", "drivers/gpu", "drivers/gpu/drm", "drivers/input"):
            (self.root / folder).mkdir(exist_ok=True)
            for path in (self.source / folder).glob("[!.]*"):
                if not (self.root / folder / path.name).exists() and path.name != "scripts":
                    (self.root / folder / path.name).symlink_to(path)
        # checkpatch would start it for every file, only to ask whether that is obsolete.
        (self.root / "scripts/get_maintainer.pl").unlink()

        # The three folders are built by themselves, without the drivers that they had.
        folders = " ".join(folder.removeprefix("drivers/") + "/" for folder in FOLDERS)
        (self.root / "drivers/Kbuild").write_text(f"obj-y += {folders}\n")
        self.config = (self.prepared / ".config").read_text()
        old = re.findall(r"CONFIG_\w+", "".join(map(self.read, LISTS)))
        self.without = [f"{name}=" for name in old if f"\n{name}=" in self.config]

    def run(self, *command):
        return complaints(*command, cwd=self.root, env=self.env)

    def make(self, *arguments):
        return self.run("make", "-s", "ARCH=arm64", f"CROSS_COMPILE={CROSS}", *arguments)

    def configure(self, symbols, value):
        """Ask Kconfig for these symbols, and say what it did not grant."""
        out = self.work / "config"
        out.mkdir(exist_ok=True)
        lines = [f"CONFIG_{symbol}={value}\n" for symbol in symbols]
        config = re.sub(r"# (CONFIG_INPUT_TOUCHSCREEN) is not set", r"\1=y", self.config)
        (out / ".config").write_text(config + "".join(lines))
        said = self.make(f"O={out}", "olddefconfig")
        granted = (out / ".config").read_text()
        return said + "".join(f"no {line}" for line in lines if line not in granted)

    def build(self, symbols, value):
        """Compile what is new, with W=1, and link it with what earlier patches brought."""
        out = self.work / value
        options = ["-C", self.prepared, f"M={self.root}/drivers", f"MO={out}", "W=1"]
        # Sanitising only costs time here, and kernel-doc has a run of its own.
        options += ["KASAN_SANITIZE=n", "cmd_checkdoc=", *self.without]
        options += [f"CONFIG_{symbol}={value}" for symbol in symbols]
        if value == "m":
            return self.make(*options, "modules")
        link = [f"{CROSS}ld", "-r", "-o", out / "all.o", "--whole-archive", out / "built-in.a"]
        return self.make(*options, "KBUILD_BUILTIN=y", ".") or self.run(*link)

    def checkpatch(self, patch):
        options = ["--strict", "--no-signoff", "--quiet", "--terse", "--no-summary", "--show-types"]
        return self.run("scripts/checkpatch.pl", f"--root={self.root}", *options, patch)
