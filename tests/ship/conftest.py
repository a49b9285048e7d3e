# SPDX-License-Identifier: GPL-2.0-only
import pytest


@pytest.fixture
def figures(capsys):
    """What a test appends is printed after its result, where scripts/check looks for it."""
    lines = []
    yield lines
    with capsys.disabled():
        for line in lines:
            print(f"# figure: {line}")
