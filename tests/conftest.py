# SPDX-License-Identifier: GPL-2.0-only
from _pytest.config import create_terminal_writer


def pytest_configure(config):
    # --tap-stream removes the terminal, through which pytest explains a failed comparison.
    writer = create_terminal_writer(config)
    config.get_terminal_writer = lambda: writer
