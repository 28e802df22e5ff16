"""Runs the biflow command that this package holds."""

from __future__ import annotations

import os
import re
import subprocess
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import IO, NamedTuple

RUNTIME = Path(__file__).parent / "runtime"
_BAD_INPUT = 2


class BiflowError(RuntimeError):
    """A failure that is not the input's fault, such as a missing Java or a full heap."""


class Printed(NamedTuple):
    out: str
    remarks: str


def main() -> None:
    """The ``biflow`` command."""
    words = [*_launcher(), *sys.argv[1:]]
    if os.name == "nt":
        sys.exit(subprocess.call(words, env=_environment()))
    os.execve(words[0], words, _environment())


def start(
    arguments: Iterable[str], variables: Mapping[str, str], errors: int | IO[bytes]
) -> subprocess.Popen[bytes]:
    """Starts a command whose standard input ends when this process does, however it ends."""
    return subprocess.Popen(
        [*_launcher(), *arguments],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=errors,
        env={**_environment(), **variables},
        # Ctrl-C is for Python, which still needs the server to fetch the best so far.
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
    )


def run(arguments: Iterable[str], token: str = "") -> Printed:
    """Runs a command to its end, and turns its failure into an exception."""
    options = os.environ.get("JAVA_OPTS", "") + " -Dbiflow.lifeline=true"
    with start(
        arguments, {"JAVA_OPTS": options, "BIFLOW_TOKEN": token}, subprocess.PIPE
    ) as process:
        # communicate() would close the lifeline first.
        lifeline, process.stdin = process.stdin, None
        try:
            out, errors = process.communicate()
        finally:
            process.stdin = lifeline
    remarks = errors.decode(errors="replace").strip()
    if process.returncode != 0:
        raise failure(process.returncode, remarks)
    return Printed(out.decode(), remarks)


def failure(status: int, printed: str) -> Exception:
    """The exception for a command that ended with this status."""
    message = re.sub(r"(?m)^biflow: |\nSee 'biflow .* --help'\.$", "", printed.strip())
    if status != _BAD_INPUT:
        return BiflowError(message or f"Java ended with status {status}")
    if flag := re.search(r"(?<!\S)--([a-z][a-z-]*)", message):
        message += f" (in Python, {flag[0]} is the keyword {flag[1].replace('-', '_')})"
    return ValueError(message)


def flags(options: Mapping[str, object]) -> list[str]:
    """Keywords as the command's flags."""
    words = []
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if name == "header" and isinstance(value, bool):
            words.append(f"{flag}={'yes' if value else 'no'}")
        elif value is True:
            words.append(flag)
        elif isinstance(value, list | tuple):
            words.append(f"{flag}={','.join(map(str, value))}")
        elif value is not None and value is not False:
            words.append(f"{flag}={value}")
    return words


def file_argument(path: str | os.PathLike[str]) -> str:
    """A path that no command can take for a flag or for standard input."""
    return str(Path(path).expanduser().absolute())


def _launcher() -> list[str]:
    if os.name == "nt":
        return [str(RUNTIME / "bin" / "biflow.cmd")]
    # Not every installer keeps a file executable.
    return ["/bin/sh", str(RUNTIME / "bin" / "biflow")]


def _environment() -> dict[str, str]:
    # Files made inside the package would be left behind when it is uninstalled.
    caches = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    return {"BIFLOW_CACHE": os.path.join(caches, "biflow"), **os.environ}
