"""The tests use the installed package, its real server and the real command."""

import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

import biflow

EXAMPLE = Path(__file__).resolve().parents[4] / "examples" / "debian-libraries.csv"
# A sweep that takes a moment, and one that no test waits for.
SMALL = {"information": [0, 0.5], "trials": 2, "seed": 3}
ENDLESS = {"trials": 100_000, "quiet": True}


def command(*arguments):
    words = [sys.executable, "-m", "biflow", *map(str, arguments)]
    return subprocess.run(words, check=True, capture_output=True, text=True).stdout


@pytest.fixture(scope="session")
def example():
    return pd.read_csv(EXAMPLE)


@pytest.fixture(scope="session")
def result(example):
    return biflow.sweep(example, null="degrees", null_copies=3, **SMALL)


@pytest.fixture(scope="session")
def command_out(tmp_path_factory):
    """The command's directory for the same sweep as ``result``."""
    out = tmp_path_factory.mktemp("command")
    flags = "--information 0,0.5 --trials 2 --seed 3 --null degrees --null-copies 3 --output csv"
    command("sweep", EXAMPLE, *flags.split(), "--out", out)
    return out
