# SPDX-License-Identifier: GPL-2.0-only
"""Commits the series in a throw-away repository, and has git format them."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from rig import TOP, RigError

from . import letter
from .inventory import text_of
from .plan import Series
from .tree import SHARED_FILES, Person, Tree

FORMAT = ["--rfc", "--cover-letter", "--cover-from-description=subject", "--zero-commit"]


def submitter() -> Person:
    """The user's git identity; one that git would make up from the host's name does not count."""
    command = ["git", "-c", "user.useConfigOnly=true", "var", "GIT_AUTHOR_IDENT"]
    result = subprocess.run(command, cwd=TOP, capture_output=True, encoding="utf-8", check=False)
    if not (identity := re.match(r"(.+) <(\S+@\S+)> ", result.stdout)):
        raise RigError(
            "git has no name and address for you, the author and maintainer: "
            "set user.name and user.email with git config"
        )
    return Person(*identity.groups())


def version_of(source: Path) -> str:
    numbers = re.findall(
        r"(?m)^(?:VERSION|PATCHLEVEL|SUBLEVEL) = (\d+)", text_of(source / "Makefile")
    )
    return ".".join(numbers)


def export(wanted: list[Series], source: Path, person: Person, out: Path) -> None:
    letters = [letter.write(series, version_of(source)) for series in wanted]

    # The user's settings could sign off, or change the form of the patches.
    env = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    env |= {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1"}
    for role in ("AUTHOR", "COMMITTER"):
        env |= {f"GIT_{role}_NAME": person.name, f"GIT_{role}_EMAIL": person.email}

    with tempfile.TemporaryDirectory() as work:
        tree = Tree(Path(work, "linux"), person)

        def git(*arguments: str | Path) -> None:
            if subprocess.run(["git", *arguments], cwd=tree.root, env=env, check=False).returncode:
                raise RigError(f"git {arguments[0]} failed")

        def commit(message: str) -> None:
            git("add", "--all", "--force")
            git("commit", "--quiet", "--message", message)

        for name in SHARED_FILES:
            (tree.root / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source / name, tree.root / name)
        git("init", "--quiet", "--initial-branch=linux")
        commit("Linux")

        for series, text in zip(wanted, letters, strict=True):
            base = series.after.name if series.after else "linux"
            git("checkout", "--quiet", "-b", series.name, base)
            for patch in series.patches:
                commit(tree.apply(patch, series))
            git("config", f"branch.{series.name}.description", text)
            git("format-patch", "--quiet", *FORMAT, "-o", Path(work, series.name), base)

        out.mkdir(parents=True, exist_ok=True)
        for series in wanted:
            if (out / series.name).exists():
                shutil.rmtree(out / series.name)
            shutil.move(Path(work, series.name), out / series.name)
