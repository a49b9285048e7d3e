# SPDX-License-Identifier: GPL-2.0-only
"""The DKMS package, built, and then installed and removed in a throw-away Debian."""

import re
import subprocess
from pathlib import Path
from types import SimpleNamespace

import pytest
from rig import TOP, output_of

MODULE = "panel-raydium-rm69330-dsi"


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    output_of(TOP / "scripts/deps", "deb", "deb_test")
    work = tmp_path_factory.mktemp("package")
    output_of("make", "-s", "-C", work, "-f", TOP / "Makefile", "deb")
    (deb,) = work.glob("build/drm-panels-dkms_*_all.deb")
    return deb


@pytest.fixture(scope="module")
def life(package, tmp_path_factory):
    report = tmp_path_factory.mktemp("report")
    arch = output_of("dpkg", "--print-architecture")
    sources = [
        output_of(TOP / "scripts/debian", suite, "source")
        for suite in ("bookworm", "bookworm-backports")
    ]
    hooks = [
        f"upload '{package}' /package.deb",
        f"upload '{TOP}/tests/ship/package-life' /package-life",
        'touch "$1/throw-away-root"',
        'chroot "$1" sh /package-life',
        f"sync-out /report '{report}'",
    ]
    command = ["mmdebstrap", "--variant=apt", "--format=null"]
    command += [f"--include=dkms,linux-headers-{arch}", "--dpkgopt=force-unsafe-io"]
    command += [f"--customize-hook={hook}" for hook in hooks]
    result = subprocess.run(
        [*command, "bookworm", "-", *sources], capture_output=True, text=True, check=False
    )
    assert result.returncode == 0, result.stderr[-4000:]

    def read(step):
        files = {file.name.replace(".", "_"): file.read_text() for file in step.iterdir()}
        return SimpleNamespace(**files)

    return {step.name: read(step) for step in report.iterdir()}


def installed_for(step):
    """The kernels that DKMS names, each of which must really have the modules."""
    assert step.status == "0\n", step.log + step.make_log
    kernels = re.findall(r"(?m)^drm-panels/\S+, (\S+), \S+: installed$", step.dkms)
    assert len(kernels) == len(step.dkms.splitlines())
    for kernel in kernels:
        assert f"/lib/modules/{kernel}/updates/dkms/{MODULE}.ko" in step.files
    return sorted(re.match(r"\d+\.\d+", kernel)[0] for kernel in kernels)


def test_lintian_has_nothing_to_say(package):
    command = ["lintian", "--allow-root", "--display-info", "--pedantic", package]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (result.returncode, result.stdout) == (0, "")


def test_installing_it_builds_for_the_kernel_at_hand(life):
    step = life["install"]
    assert installed_for(step) == ["6.1"]
    assert re.search(
        rf"(?m)^updates/dkms/{MODULE}\.ko:.* updates/dkms/panel-power", step.modules_dep
    )


def test_a_new_kernel_gets_the_modules_too(life):
    assert installed_for(life["second-kernel"]) == ["6.1", "6.12"]


def test_every_module_that_is_built_is_installed_and_none_warns(life):
    step = life["second-kernel"]
    built = re.findall(r"LD \[M\] .*/(\S+)\.ko", step.make_log)
    installed = [Path(file).name.partition(".")[0] for file in step.files.split() if ".ko" in file]
    assert MODULE in built
    assert sorted(built) == sorted(installed)
    assert "warning" not in step.make_log.lower()


def test_removing_it_leaves_nothing_even_where_the_headers_are_gone(life):
    assert installed_for(life["headers-gone"]) == ["6.1", "6.12"]
    step = life["remove"]
    assert installed_for(step) == []
    assert step.files == ""
    assert "panel-" not in step.modules_dep
