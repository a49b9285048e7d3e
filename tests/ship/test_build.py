# SPDX-License-Identifier: GPL-2.0-only
"""make and make install. Builds are dear, so each of the three proves several things."""

import os
import platform
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from rig import TOP, output_of

EM_ARM, EM_X86_64, EM_AARCH64 = 40, 62, 183
ARM64 = ["ARCH=arm64", "CROSS_COMPILE=aarch64-linux-gnu-"]
ALL_MODULES = set(re.findall(r"(?m)^obj-.* \+= (\S+)\.o$", (TOP / "drivers/Makefile").read_text()))


def make(directory, *arguments):
    # The make that runs these tests must not steer this one.
    environment = {"PATH": os.environ["PATH"], "LC_ALL": "C"}
    command = ["make", "-s", f"-j{len(os.sched_getaffinity(0))}", *arguments]
    return subprocess.run(
        command, cwd=directory, env=environment, capture_output=True, text=True, check=False
    )


def build_and_install(directory, root, *arguments):
    """Return what the build printed, and the names of the installed modules."""
    build = make(directory, "W=1", *arguments)
    assert build.returncode == 0, build.stderr
    install = make(directory, "W=1", "install", f"INSTALL_MOD_PATH={root}", *arguments)
    assert install.returncode == 0, install.stderr

    (listing,) = (directory / root).glob("lib/modules/*/modules.dep")
    names = re.findall(r"(?m)^\S+/(\S+)\.ko\S*:", listing.read_text())
    return (build.stdout + build.stderr).splitlines(), set(names)


def machines(directory):
    return {file.read_bytes()[18] for file in directory.rglob("drivers/*.ko")}


def headers(series, arch):
    output_of(TOP / "scripts/deps", "cross", "targets")
    return f"KDIR={output_of(TOP / 'scripts/headers', series, arch)}"


@pytest.fixture(scope="module")
def stock():
    return Path(output_of(TOP / "scripts/kernel", "6.12"))


@pytest.fixture(scope="module")
def doctored(stock, tmp_path_factory):
    """Debian's headers, less CONFIG_SPI"""
    copy = tmp_path_factory.mktemp("doctored")
    shutil.copytree(
        stock / "usr", copy / "usr", symlinks=True, ignore=shutil.ignore_patterns("linux-image-*")
    )
    kdir = copy / (stock / "build").readlink()
    for file, old, new in [
        (kdir / "Makefile", str(stock), str(copy)),
        (kdir / "include/config/auto.conf", "CONFIG_SPI=y\n", ""),
    ]:
        assert old in file.read_text()
        file.write_text(file.read_text().replace(old, new))
    return kdir


def test_a_tarball_cross_builds_everything_for_32_bit_arm_on_6_1(tmp_path):
    tarball = tmp_path / "source.tar"
    output_of("tar", "-C", TOP, "--exclude=./build", "--exclude=./.git", "-cf", tarball, ".")
    source = tmp_path / "source"
    source.mkdir()
    output_of("tar", "-C", source, "-xf", tarball)

    arguments = [headers("6.1", "armhf"), "ARCH=arm", "CROSS_COMPILE=arm-linux-gnueabihf-"]
    output, installed = build_and_install(source, "root", *arguments)

    assert output == []
    assert installed == ALL_MODULES
    assert machines(source / "build") == {EM_ARM}
    (aliases,) = source.glob("root/lib/modules/*/modules.alias")
    assert "Cmulti-inno,mi0900a1t-1 panel_multi_inno_mi0900a1t" in aliases.read_text()


def test_a_build_elsewhere_for_x86_64_names_what_the_kernel_lacks(tmp_path):
    arguments = ["-f", TOP / "Makefile", headers("6.12", "amd64")]
    if platform.machine() != "x86_64":
        arguments += ["ARCH=x86", "CROSS_COMPILE=x86_64-linux-gnu-"]
    output, installed = build_and_install(tmp_path, "root", *arguments)

    *left_out, last = output
    assert (
        last == "drm-panels: the kernel lacks CONFIG_OF: the modules build, but will find no panel"
    )
    assert left_out
    for line in left_out:
        assert re.fullmatch(r"drm-panels: leaving out \w+: the kernel lacks CONFIG_\w+", line)
    assert {"panel-raydium-rm69330-dsi", "panel-himax-hx8352b"} <= installed
    assert "panel-memory" not in installed
    assert machines(tmp_path / "build") == {EM_X86_64}


def test_the_checkout_builds_one_symbol_and_what_it_needs_for_arm64(stock, tmp_path):
    arguments = [f"KDIR={stock}/build", *ARM64, f"MODULES_DIR={tmp_path}/modules"]
    arguments += ["CONFIG_DRM_PANEL_HIMAX_HX8238D_SPI=m"]
    output, installed = build_and_install(TOP, tmp_path / "root", *arguments)

    assert output == []
    assert installed == {
        "panel-dpi-config",
        "panel-himax-hx8238d",
        "panel-himax-hx8238d-spi",
        "panel-power",
        "panel-tuning",
    }
    assert machines(tmp_path / "modules") == {EM_AARCH64}


def refusal(directory, *arguments):
    result = make(directory, "-f", TOP / "Makefile", *ARM64, *arguments)
    assert result.returncode
    assert not list(directory.rglob("*.o"))
    return result.stderr.splitlines()[0]


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        (
            "HIMAX_HX8352B=m",
            "cannot build CONFIG_DRM_PANEL_HIMAX_HX8352B: the kernel lacks CONFIG_SPI",
        ),
        ("HIMAX_HX8238D=m POWER=n", "CONFIG_DRM_PANEL_POWER is turned off"),
        ("HIMAX_HX8238D=y", "CONFIG_DRM_PANEL_HIMAX_HX8238D must be m or n"),
        ("HIMAX_HX8238=m", "there is no CONFIG_DRM_PANEL_HIMAX_HX8238 here"),
    ],
    ids=["missing-option", "contradiction", "built-in", "misspelt"],
)
def test_a_choice_that_cannot_be_met_is_refused(doctored, tmp_path, choices, message):
    choices = [f"CONFIG_DRM_PANEL_{choice}" for choice in choices.split()]
    assert message in refusal(tmp_path, f"KDIR={doctored}", *choices)


def test_a_kernel_from_before_6_1_is_called_too_old(doctored, tmp_path):
    (header,) = doctored.parent.glob("*-common/include/drm/drm_gem_dma_helper.h")
    old = header.rename(header.with_name("drm_gem_cma_helper.h"))
    try:
        line = refusal(tmp_path, f"KDIR={doctored}")
    finally:
        old.rename(header)
    assert "is too old for drm-panels, which needs 6.1 or later" in line


def test_headers_that_are_missing_or_not_configured_are_named(tmp_path):
    assert refusal(tmp_path, f"KDIR={tmp_path}").startswith(f"No kernel headers in {tmp_path}")
    (tmp_path / "Makefile").touch()
    assert "is not configured" in refusal(tmp_path, f"KDIR={tmp_path}")


def test_a_space_in_the_output_path_is_refused(stock, tmp_path):
    (tmp_path / "a b").mkdir()
    assert "takes no space in MODULES_DIR" in refusal(tmp_path / "a b", f"KDIR={stock}/build")


KCONFIG = """\
config HELPER
	tristate
	select K1
config A
	tristate "a"
	select HELPER
config B
	tristate "b"
	depends on (K2 || K3) && !K4
"""


@pytest.mark.parametrize(
    ("options", "choices", "symbols"),
    [
        ("K1 K2", "", "HELPER A B"),
        ("K1 K3", "CONFIG_A=n", "B"),
        ("K3", "", "B"),
        ("K1 K2 K4", "", "HELPER A"),
        ("K1 K2", "CONFIG_A=m", "HELPER A"),
        ("", "", ""),
    ],
)
def test_dependencies_are_followed_as_kconfig_does(tmp_path, options, choices, symbols):
    (tmp_path / "Kconfig").write_text(KCONFIG)
    (tmp_path / "config").write_text("".join(f"CONFIG_{name}=y\n" for name in options.split()))
    command = ["awk", "-f", TOP / "drivers/compat/kconfig.awk", "-v", f"choices={choices}"]
    result = subprocess.run(
        [*command, "Kconfig", "config"], cwd=tmp_path, capture_output=True, text=True, check=False
    )
    assert result.stdout.strip() == symbols
    assert result.returncode == (0 if symbols else 1)
