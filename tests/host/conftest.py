# SPDX-License-Identifier: GPL-2.0-only
import pytest
from rig import STOCK_KERNELS


def pytest_addoption(parser):
    parser.addoption("--kernel", default="6.12")


@pytest.fixture(scope="session")
def kernel(request):
    return request.config.getoption("--kernel")


def pytest_collection_modifyitems(config, items):
    if config.getoption("--kernel") in STOCK_KERNELS:
        items[:] = [item for item in items if not item.get_closest_marker("built_kernel")]
