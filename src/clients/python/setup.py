"""Puts the jars into the package. Everything else is in pyproject.toml."""

import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

PACKAGER = Path(__file__).resolve().parent / "../../../scripts/package-clients"


class BuildWithJars(build_py):
    def run(self) -> None:
        super().run()
        package = Path("biflow") if self.editable_mode else Path(self.build_lib, "biflow")
        subprocess.run(["sh", PACKAGER, "--runtime", package.resolve() / "runtime"], check=True)


setup(cmdclass={"build_py": BuildWithJars})
