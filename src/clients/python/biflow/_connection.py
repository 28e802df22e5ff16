"""Calls to a server, with its refusals as Python's usual errors."""

from __future__ import annotations

import contextlib
import ipaddress
import os
import re
from collections.abc import Generator, Iterable, Iterator
from pathlib import Path
from typing import Any

import grpc

from . import _command, _proto
from ._command import BiflowError
from ._options import ServerOptions
from ._proto import Message

_CHANNEL_OPTIONS = [
    # A proxy from the environment would see the token.
    ("grpc.enable_http_proxy", 0),
    # Pings find a connection that died without a word, as when a laptop sleeps.
    ("grpc.keepalive_time_ms", 30_000),
    ("grpc.http2.max_pings_without_data", 0),
    ("grpc.max_reconnect_backoff_ms", 2_000),
    # Otherwise a new channel inherits the failure of an earlier one to the same address.
    ("grpc.use_local_subchannel_pool", 1),
]
_ERRORS = {
    grpc.StatusCode.INVALID_ARGUMENT: ValueError,
    grpc.StatusCode.NOT_FOUND: BiflowError,
    grpc.StatusCode.RESOURCE_EXHAUSTED: BiflowError,
}


class Connection:
    """A server that somebody else runs, and which keeps its sweeps."""

    patience_seconds = 30.0
    """How long a running sweep waits for a lost server, as during its restart."""

    def __init__(self, options: ServerOptions) -> None:
        self.address = options.get("server") or ""
        self._token = (options.get("token") or os.environ.get("BIFLOW_TOKEN", "")).strip()
        authority = options.get("tls_ca")
        tls, insecure = options.get("tls", False), options.get("insecure", False)
        authority = authority and _command.file_argument(authority)
        self._flags = _command.flags(
            {"server": self.address, "tls": tls, "tls_ca": authority, "insecure": insecure}
        )
        parts = re.fullmatch(r"([\w.-]+|\[[\da-fA-F:.]+\]):\d+", self.address)
        if not parts:
            raise ValueError(f"server is {self.address!r}; give HOST:PORT, as in localhost:50051")
        target = "dns:///" + self.address
        if tls or authority:
            trusted = grpc.ssl_channel_credentials(
                Path(authority).read_bytes() if authority else None
            )
            self._channel = grpc.secure_channel(target, trusted, _CHANNEL_OPTIONS)
        elif self._token and not insecure and not _is_loopback(parts[1]):
            raise ValueError(
                f"the access token would go to {self.address} unencrypted; "
                "give tls=True or tls_ca=FILE, or insecure=True"
            )
        else:
            self._channel = grpc.insecure_channel(target, _CHANNEL_OPTIONS)

    def ask(self, call: str, /, **fields: object) -> Message:
        request, _ = _proto.types_of(call)
        with self._translating():
            return self._invoke(self._channel.unary_unary, call, request(**fields))

    def send(self, call: str, requests: Iterable[Message]) -> Message:
        with self._translating():
            return self._invoke(self._channel.stream_unary, call, iter(requests))

    def receive(self, call: str, /, **fields: object) -> Generator[Message, None, None]:
        request, _ = _proto.types_of(call)
        answers = self._invoke(self._channel.unary_stream, call, request(**fields))
        try:
            with self._translating():
                yield from answers
        finally:
            answers.cancel()

    def run(self, *arguments: str) -> None:
        """Runs a command against this server."""
        _command.run([*arguments, *self._flags], self._token)

    @contextlib.contextmanager
    def using_networks(self) -> Iterator[None]:
        """Holds the span from a network's upload to its use."""
        yield

    def release(self, network_id: str, sweep_id: str = "") -> None:
        """Hears that Python has no more use for these. Safe inside the garbage collector."""

    def unreachable(self, detail: str) -> ConnectionError:
        return ConnectionError(
            f"cannot reach a biflow server at {self.address}; check the address, that 'biflow "
            f"serve' runs there, and whether it needs tls=True or tls_ca=FILE ({detail})"
        )

    def lost(self, sweep_id: str, cause: ConnectionError) -> ConnectionError:
        return ConnectionError(
            f"{cause}. If the server keeps its data, the sweep goes on once it is back: "
            f"fetch it with 'biflow sweeps watch {sweep_id} --server {self.address} --out DIR' "
            "and biflow.load(DIR)"
        )

    def _invoke(self, kind: Any, call: str, request: object) -> Any:
        sent, answered = _proto.types_of(call)
        method = kind(f"/{_proto.SERVICE}/{call}", sent.SerializeToString, answered.FromString)
        headers = [("authorization", "Bearer " + self._token)] if self._token else []
        return method(request, metadata=headers)

    @contextlib.contextmanager
    def _translating(self) -> Iterator[None]:
        try:
            yield
        except grpc.RpcError as error:
            code, detail = error.code(), error.details() or ""
            if code == grpc.StatusCode.UNAVAILABLE:
                raise self.unreachable(detail) from None
            if code == grpc.StatusCode.UNAUTHENTICATED:
                raise PermissionError(
                    f"the server at {self.address} wants another access token; "
                    "set BIFLOW_TOKEN, or give token="
                ) from None
            if code in _ERRORS:
                raise _ERRORS[code](detail.removeprefix("settings.")) from None
            raise BiflowError(
                f"the server at {self.address} answered {code.name}: {detail}"
            ) from None


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return host == "localhost"
