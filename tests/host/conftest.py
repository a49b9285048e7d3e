# SPDX-License-Identifier: GPL-2.0-only
import pytest


def pytest_addoption(parser):
    parser.addoption("--kernel", default="6.12")


@pytest.fixture(scope="session")
def kernel(request):
    return request.config.getoption("--kernel")
