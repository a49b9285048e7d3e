# SPDX-License-Identifier: GPL-2.0-only
"""The patch series, applied to Linux 7.3 one patch at a time."""

import re
import shutil
import subprocess
from collections import Counter
from email import message_from_string, policy
from pathlib import Path
from types import SimpleNamespace

import pytest
from patched_kernel import BINDINGS, ENV, LISTS, Kernel, Repository
from rig import TOP, output_of

NAME, EMAIL = "Test Submitter", "submitter@example.org"
SUBMITTER = f"{NAME} <{EMAIL}>"
SERIES = ["1-panel", "2-tiny", "3-touch"]
PANELS = sorted(page.stem for page in (TOP / "Documentation/panels").glob("*.rst"))


def copy_of_project(folder, name=NAME):
    """It is no repository, so the only settings for git are those in its gitconfig."""
    for part in ("scripts", "drivers", "dt-bindings", "Documentation", "overlays"):
        shutil.copytree(TOP / part, folder / part)
    (folder / "tests").mkdir()
    for part in ("Makefile", "Kconfig", "tests/programs.mk"):
        shutil.copy(TOP / part, folder / part)
    settings = f"[user]\nname = {name}\nemail = {EMAIL}\n[format]\nsignOff = true\n"
    (folder / "gitconfig").write_text(settings)


def make_patches(project, *arguments):
    env = {k: v for k, v in ENV.items() if k != "EMAIL"}
    env |= {"GIT_CONFIG_GLOBAL": f"{project}/gitconfig", "GIT_CEILING_DIRECTORIES": f"{project}/.."}
    command = ["make", "-s", "-C", project, "patches", *arguments]
    return subprocess.run(command, env=env, capture_output=True, text=True, check=False)


def exported(project, *arguments):
    result = make_patches(project, *arguments)
    assert result.returncode == 0, result.stderr
    return project / "build/patches"


def refusal(project, *arguments):
    result = make_patches(project, *arguments)
    assert result.returncode != 0
    assert not (project / "build/patches").exists()
    (line,) = [line for line in result.stderr.splitlines() if not line.startswith("make: ")]
    return line


def patches_in(folder):
    return sorted(folder.glob("*.patch"))[1:]


def letter_in(folder):
    return " ".join((folder / "0000-cover-letter.patch").read_text().split())


def mail(patch):
    return message_from_string(patch.read_text(), policy=policy.default)


def added_lines(patch, pattern):
    return re.findall(rf"(?m)^\+{pattern}", patch.read_text())


@pytest.fixture
def project(tmp_path):
    copy_of_project(tmp_path / "project")
    return tmp_path / "project"


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    project = tmp_path_factory.mktemp("project")
    copy_of_project(project)
    return exported(project)


@pytest.fixture(scope="module")
def applied(out, tmp_path_factory):
    """The tree with all series in it, and what each check said after each patch."""
    output_of(TOP / "scripts/deps", "cross", "kernel", "lint")
    kernel = Kernel(tmp_path_factory.mktemp("kernel"))
    symbols, files = [], []
    said = {check: {} for check in ("checkpatch", "kconfig", "m", "y")}

    for patch in (patch for series in SERIES for patch in patches_in(out / series)):
        files += kernel.apply(patch)
        said["checkpatch"][patch.name] = kernel.checkpatch(patch)
        if new := added_lines(patch, r"config (\w+)"):
            symbols += new
            for value in "my":
                said[value][patch.name] = kernel.build(symbols, value)
                # A helper has no prompt, so Kconfig grants it only once a driver selects it.
                if added_lines(patch, '\ttristate "'):
                    said["kconfig"][f"{patch.name} {value}"] = kernel.configure(symbols, value)
    return SimpleNamespace(kernel=kernel, symbols=symbols, files=files, said=said)


def assert_silent(said):
    assert said
    assert not any(said.values()), "\n".join(f"{k}:\n{v}" for k, v in said.items() if v)


def test_each_patch_builds_as_a_module(applied):
    assert_silent(applied.said["m"])
    modules = re.findall(r"\+= (\S+)\.o", (TOP / "drivers/Makefile").read_text())
    assert sorted(ko.stem for ko in (applied.kernel.work / "m").rglob("*.ko")) == sorted(modules)


def test_each_patch_builds_into_the_kernel(applied):
    assert_silent(applied.said["y"])
    members = output_of("ar", "t", applied.kernel.work / "y/built-in.a").split()
    sources = [Path(name).stem for name in applied.files if name.endswith(".c")]
    assert sorted(Path(member).stem for member in members) == sorted(sources)


def test_kconfig_grants_each_driver_and_its_helpers_without_a_warning(applied):
    assert_silent(applied.said["kconfig"])


def test_checkpatch_misses_only_the_sign_off(applied):
    assert_silent(applied.said["checkpatch"])


def test_kernel_doc_has_nothing_to_say(applied):
    sources = [name for name in applied.files if name.endswith((".c", ".h"))]
    tool = applied.kernel.source / "tools/docs/kernel-doc"
    assert applied.kernel.run(tool, "-none", "-Wall", "-Werror", *sources) == ""


def test_dt_binding_check_has_nothing_to_say(applied):
    kernel = applied.kernel
    ours = [name for name in applied.files if name.endswith(".yaml")]
    chosen = ":".join([*ours, f"{BINDINGS}/vendor-prefixes.yaml"])
    out = kernel.work / "dt"
    options = [f"DT_SCHEMA_FILES={chosen}", f"DT_MK_SCHEMA={TOP}/scripts/dt-schema patches"]
    assert kernel.make(f"O={out}", *options, "dt_binding_check") == ""
    examples = [name for name in ours if "\n  compatible:" in kernel.read(name)]
    assert len(list(out.rglob("*.example.dtb"))) == len(examples) > 0


def test_every_source_binding_and_abi_document_is_in_exactly_one_patch(out):
    ours = [*TOP.glob("dt-bindings/**/*.yaml"), *TOP.glob("Documentation/ABI/*/*")]
    ours += [path for path in TOP.glob("drivers/*.[ch]") if not path.name.endswith(".mod.c")]
    text = "".join(patch.read_text() for patch in out.glob("*/*.patch"))
    created = re.findall(r"(?m)^--- /dev/null\n\+\+\+ b/.*/(.*)", text)
    assert Counter(created) == Counter(path.name for path in ours)


def test_sources_differ_from_ours_only_in_the_way_to_a_header(applied):
    for name in (name for name in applied.files if name.startswith("drivers/")):
        theirs = applied.kernel.read(name).replace('#include "../panel/', '#include "')
        ours = (TOP / "drivers" / Path(name).name).read_text()
        assert sorted(theirs.splitlines()) == sorted(ours.splitlines())
        assert "LINUX_VERSION_CODE" not in theirs


def test_the_submitter_maintains_every_new_file(applied):
    entries = [e for e in applied.kernel.read("MAINTAINERS").split("\n\n") if SUBMITTER in e]
    assert sorted(re.findall(r"(?m)^F:\t(.*)", "\n".join(entries))) == sorted(applied.files)
    for name in (name for name in applied.files if name.endswith(".yaml")):
        assert f"\nmaintainers:\n  - {SUBMITTER}\n\n" in applied.kernel.read(name)


def test_new_entries_are_in_order_with_their_neighbours(applied):
    patterns = dict.fromkeys(LISTS, r"(?m)^(?:config |obj-\$\(CONFIG_)(\w+)")
    patterns["MAINTAINERS"] = r"\n\n(.+)\n[A-Z]:\t"
    patterns[f"{BINDINGS}/vendor-prefixes.yaml"] = r'(?m)^  "\^([\w-]+),'
    for name, pattern in patterns.items():
        old = set(re.findall(pattern, (applied.kernel.source / name).read_text()))
        keys = re.findall(pattern, applied.kernel.read(name))
        places = [place for place, key in enumerate(keys) if key not in old]
        assert places
        for place in places:
            around = keys[place - 1 : place + 2]
            assert around == sorted(around, key=str.upper)


def test_drm_devices_and_touch_stay_out_of_the_first_series(out):
    for series, folder in zip(SERIES, ["panel", "tiny", "touchscreen"], strict=True):
        patches = patches_in(out / series)
        folders = [f for patch in patches for f in added_lines(patch, r"\+\+ b/drivers/.*/(.*)/")]
        assert set(folders) == {folder}
    tiny = {s for patch in patches_in(out / "2-tiny") for s in added_lines(patch, r"config (\w+)")}
    assert {"DRM_PANEL_MEMORY", "DRM_PANEL_8080", "DRM_PANEL_RAYDIUM_RM69330_SPI"} <= tiny


def test_vendor_prefixes_come_first(out):
    first = ["vendor-prefixes" in mail(patch)["Subject"] for patch in patches_in(out / "1-panel")]
    assert first[0] and first == sorted(first, reverse=True)


def test_the_touch_series_applies_by_itself(out, tmp_path):
    repository = Repository(tmp_path)
    files = [name for patch in patches_in(out / "3-touch") for name in repository.apply(patch)]
    assert [Path(name).name for name in files] == ["parade,tma525b.yaml", "tma525b.c"]


def test_every_mail_is_an_rfc_from_the_submitter_and_none_is_signed_off(out):
    assert sorted(folder.name for folder in out.iterdir()) == SERIES
    for patch in out.glob("*/*"):
        assert mail(patch)["Subject"].startswith("[RFC PATCH ")
        assert mail(patch)["From"] == SUBMITTER
        assert "Signed-off-by" not in patch.read_text()


@pytest.mark.parametrize("series", SERIES)
def test_a_cover_letter_discloses_author_testing_and_base(out, series):
    letter = letter_in(out / series)
    for words in ("language model wrote", "behavioural models only", "Linux 7.3", "- 7.4 "):
        assert words in letter
    assert not re.search(r"\*\*\*|`|\{", letter)


def test_the_cover_letters_list_all_that_the_pages_call_inferred(out):
    letters = " ".join(letter_in(out / series) for series in SERIES)
    for page in [*TOP.glob("Documentation/panels/*.rst"), TOP / "Documentation/touch.rst"]:
        inferred = re.findall(r"(?m)^Inferred\n((?:  .*\n)+)|^(.*  Inferred.*)", page.read_text())
        assert inferred, page
        for text in map("".join, inferred):
            assert " ".join(re.sub(r":\w+:`|`", "", text).split()) in letters


def test_the_cover_letters_list_what_is_inferred_about_the_low_power_modes(out):
    letters = " ".join(letter_in(out / series) for series in SERIES)
    page = (TOP / "Documentation/low-power.rst").read_text().replace("``", "")
    inferred = [text for text in page.split("\n\n") if "inferred" in text]
    assert inferred
    assert all(" ".join(text.split()) in letters for text in inferred)


def test_the_second_series_argues_from_the_figures_and_the_bus(out):
    letter = letter_in(out / "2-tiny")
    figures = re.search(r"(?m)^``watch`` +(\d.*)", (TOP / "Documentation/updates.rst").read_text())
    assert " ".join(figures[1].split()) in letter
    assert "8080 bus of 18 bits" in letter
    assert mail(out / "1-panel/0000-cover-letter.patch")["Subject"].partition("] ")[2] in letter


@pytest.mark.parametrize("panel", PANELS)
def test_one_panel_comes_with_what_it_needs_and_no_other_panel(project, tmp_path, panel):
    (folder,) = exported(project, f"PANEL={panel}").iterdir()
    repository = Repository(tmp_path / "linux")
    compatibles = set()

    for patch in patches_in(folder):
        for path in (repository.root / name for name in repository.apply(patch)):
            for name in re.findall(r'(?:#include "|\$ref: (?=panel-))([\w./-]+)', path.read_text()):
                needed = (path.parent / name).resolve()
                original = repository.source / needed.relative_to(repository.root.resolve())
                assert needed.exists() or original.exists(), f"{path.name} lacks {name}"
        kconfig = "".join(map(repository.read, LISTS))
        for symbol in added_lines(patch, r"\t(?:select|depends on) (DRM_PANEL_\w+)"):
            assert f"config {symbol}\n" in kconfig
        compatibles |= set(added_lines(patch, r'.*\.compatible = "(.*?)"'))

    ((vendor, model),) = [compatible.split(",") for compatible in compatibles]
    assert model == panel.removesuffix("-spi")
    assert f'"^{vendor},' in repository.read(f"{BINDINGS}/vendor-prefixes.yaml")
    assert (repository.root / BINDINGS / f"display/panel/{vendor},{model}.yaml").exists()
    assert f"{panel} ~~~" in letter_in(folder)
    assert f"{model} ~~~" in letter_in(folder)


def test_a_name_with_a_comma_and_an_accent_is_quoted(tmp_path):
    copy_of_project(tmp_path, "Tést, Submitter")
    binding, _ = patches_in(exported(tmp_path, "PANEL=tma525b") / "tma525b")
    assert added_lines(binding, "M:\t(.*)") == [f'"Tést, Submitter" <{EMAIL}>']
    assert f"""+  - '"Tést, Submitter" <{EMAIL}>'\n""" in binding.read_text()


def test_a_second_run_leaves_no_stale_patch(project):
    stale = exported(project, "PANEL=tma525b") / "tma525b/0003-stale.patch"
    stale.touch()
    assert len(patches_in(exported(project, "PANEL=tma525b") / "tma525b")) == 2


@pytest.mark.parametrize(
    "settings",
    ["", f"[user]\nname = {NAME}", f"[user]\nemail = {EMAIL}"],
    ids=["none", "name", "email"],
)
def test_half_a_git_identity_or_none_gets_one_clear_error(project, settings):
    (project / "gitconfig").write_text(settings)
    assert "set user.name and user.email" in refusal(project)


def test_an_unknown_panel_gets_the_list_of_known_ones(project):
    line = refusal(project, "PANEL=nonesuch")
    assert "unknown panel 'nonesuch'" in line
    assert all(panel in line for panel in PANELS)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("drivers/panel-stray.c", "", "panel-stray.c: not part of any module"),
        ("drivers/panel-power-stray.h", "", "panel-power-stray.h: not part of any module"),
        ("dt-bindings/display/stray.yaml", "", "stray.yaml: not the binding of any driver"),
        ("Documentation/ABI/testing/sysfs-stray", "", "sysfs-stray: not named after a module"),
        ("Kconfig", "\nconfig STRAY\n\ttristate\n", "STRAY must be in both"),
        ("drivers/panel-power.c", '#include "panel-memory.h"\n', "includes panel-memory.h"),
    ],
    ids=["source", "header", "binding", "abi", "symbol", "include"],
)
def test_what_no_patch_can_carry_is_refused_by_name(project, name, text, cause):
    with open(project / name, "a") as file:
        file.write(text)
    assert cause in refusal(project)
