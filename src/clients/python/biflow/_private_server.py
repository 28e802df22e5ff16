"""The server that this interpreter starts for itself."""

from __future__ import annotations

import atexit
import collections
import contextlib
import os
import secrets
import tempfile
import threading
from collections.abc import Iterator

from . import _command
from ._command import BiflowError
from ._connection import Connection
from ._options import ServerOptions

_READY = "listening on "
# The readers' limit, so that every file that the command takes gets in.
_LONGEST_NAME = 32 * 1024


class PrivateServer(Connection):
    """Listens on loopback for a token that only this process has, and ends with its stdin."""

    patience_seconds = 0.0

    def __init__(self, workers: int | None) -> None:
        token = secrets.token_hex(32)
        flags = _command.flags(
            {
                "port": 0,
                "stop_with_stdin": True,
                "workers": workers,
                "max_name_bytes": _LONGEST_NAME,
            }
        )
        self._log = tempfile.TemporaryFile()  # noqa: SIM115
        self._process = _command.start(
            ["serve", *flags], {"BIFLOW_TOKEN": token, "BIFLOW_OLD_TOKEN": ""}, self._log
        )
        self._released: collections.deque[tuple[str, str]] = collections.deque()
        self._networks = threading.Lock()
        try:
            super().__init__({"server": self._await_address(), "token": token})
        except BaseException:
            self.stop()
            raise

    def is_running(self) -> bool:
        return self._process.poll() is None

    def run(self, *arguments: str) -> None:
        if not self.is_running():
            raise self.unreachable("")
        super().run(*arguments)

    @contextlib.contextmanager
    def using_networks(self) -> Iterator[None]:
        # Results stay in the server's heap until they are deleted.
        with self._networks:
            while self._released:
                network_id, sweep_id = self._released.popleft()
                # Another sweep may still use the network, or have removed it.
                with contextlib.suppress(BiflowError):
                    if sweep_id:
                        self.ask("DeleteSweep", sweep_id=sweep_id)
                    self.ask("DeleteNetwork", network_id=network_id)
            yield

    def release(self, network_id: str, sweep_id: str = "") -> None:
        self._released.append((network_id, sweep_id))

    def unreachable(self, detail: str) -> ConnectionError:
        last_words = self._logged().splitlines()[-1:]
        return ConnectionError(
            "biflow's Java process has ended, and its sweeps with it; run the sweep again, and if "
            "memory ran out, first set a heap that fits, as in JAVA_OPTS=-Xmx8g"
            + "".join(f" (its last words: {line})" for line in last_words)
        )

    def lost(self, sweep_id: str, cause: ConnectionError) -> ConnectionError:
        return cause

    def stop(self) -> None:
        # It stores nothing, so there is nothing to wait for.
        self._process.kill()
        self._process.wait()
        self.let_go()

    def let_go(self) -> None:
        for file in (self._process.stdin, self._process.stdout, self._log):
            if file:
                file.close()

    def _await_address(self) -> str:
        # Options in JAVA_OPTS can make Java print lines of its own first.
        for line in map(bytes.decode, self._process.stdout or ()):
            if line.startswith(_READY):
                return line.removeprefix(_READY).strip()
        raise _command.failure(self._process.wait(), self._logged())

    def _logged(self) -> str:
        if self._log.closed:
            return ""
        self._log.seek(0)
        return self._log.read().decode(errors="replace")


_lock = threading.Lock()
_servers: dict[int | None, PrivateServer] = {}


def connect(options: ServerOptions) -> Connection:
    """The server that the options name, or else the private one, started if need be."""
    workers = options.get("workers")
    if options.get("server") is not None:
        if workers is not None:
            raise ValueError("a server uses its own workers; leave out workers or server")
        return Connection(options)
    if any(options.get(name) for name in ("tls", "tls_ca", "insecure", "token")):
        raise ValueError("no server is named; add server='HOST:PORT'")
    if workers is not None and workers < 1:
        raise ValueError(f"workers is {workers}; give 1 or more")
    with _lock:
        if workers in _servers and not _servers[workers].is_running():
            _servers.pop(workers).stop()
        if workers not in _servers:
            _servers[workers] = PrivateServer(workers)
        return _servers[workers]


@atexit.register
def shutdown() -> None:
    """Ends the private server and frees its memory. The next call starts another.

    Results keep their tables and partitions, but those not yet saved lose ``save`` and ``report``.
    """
    with _lock:
        while _servers:
            _servers.popitem()[1].stop()


def _forget_in_child() -> None:
    # A forked child that held the pipes open would keep its parent's server alive.
    global _lock
    _lock = threading.Lock()
    while _servers:
        _servers.popitem()[1].let_go()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_in_child)
