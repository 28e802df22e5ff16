"""Starts a sweep, follows it and fetches what it found."""

from __future__ import annotations

import contextlib
import sys
import time
import warnings
import weakref
from collections.abc import Generator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from . import _command, _inputs, _messages, _options
from ._command import BiflowError
from ._network import text_of
from ._options import Side, SweepOptions
from ._private_server import connect
from ._progress import Progress
from ._proto import label
from ._result import Result

if TYPE_CHECKING:
    from typing_extensions import Unpack


def sweep(data: object, **options: Unpack[SweepOptions]) -> Result:
    """Finds a bipartite network's communities at every scale, and says which are real.

    ``data`` is a path, a pandas link table or labelled matrix, a NumPy or SciPy biadjacency matrix
    (rows are left nodes and columns right ones), or a networkx or igraph graph. An interrupt ends
    the sweep and returns the best so far.

    The options are the command's flags with underscores; ``biflow sweep --help`` explains each.

    search
        quick, information, alpha, mode, two_level, trials, seed, independent, time_limit, refine,
        markov_time
    assessment
        no_assessment, min_module_size, null, null_copies
    reading
        left, right, weight, format, unweighted, largest_component, skip_incomplete, ignore_columns;
        for files also sheet, header, skip, delimiter, decimal, encoding, split, keep_na,
        one_id_space, group_names
    results
        out, output, side, quiet
    where it runs
        workers; or server, with token, tls, tls_ca, insecure
    """
    run = _Run(data, options)
    try:
        for _ in run.follow(with_partitions=False):
            pass
    except KeyboardInterrupt:
        run.cancel()
        if not (result := run.result()).landscape.size:
            raise
        warnings.warn("the sweep was interrupted; this is the best so far", stacklevel=2)
        return result
    return run.result()


def watch(data: object, **options: Unpack[SweepOptions]) -> Generator[Result, None, None]:
    """Yields the result so far whenever a grid point improves, and last what ``sweep`` returns.

    Leaving the loop cancels the sweep.
    """
    run = _Run(data, options)
    try:
        yield from run.follow(with_partitions=True)
    except (GeneratorExit, KeyboardInterrupt):
        # gRPC's threads are gone once the interpreter is ending.
        if not sys.is_finalizing():
            run.cancel()
        raise
    yield run.result()


class _Run:
    """A sweep on a server, which keeps it for as long as this object lives."""

    def __init__(self, data: object, options: SweepOptions) -> None:
        _options.refuse_unknown(options, SweepOptions)
        settings = _options.settings(options)
        if options.get("out") is None and (options.get("output") or options.get("side")):
            raise ValueError("output and side shape the files; add out=DIRECTORY")
        self._options = options
        self._network = network = _inputs.network_of(data, options)
        self._server = server = connect(options)
        size = {"nodes": len(network.nodes), "links": len(network.weights)}
        notes = {"source": text_of(network.source), "notes": text_of("\n".join(network.notes))}
        with server.using_networks():
            server.ask("CheckSweep", settings=settings, **size)
            stored = server.send("UploadNetwork", network.upload_requests())
            self._state = server.ask(
                "StartSweep", network_id=stored.id, settings=settings, annotations=notes
            )
        self._id: str = self._state.id
        weakref.finalize(self, server.release, stored.id, self._id)

    def follow(self, with_partitions: bool) -> Generator[Result, None, None]:
        """Waits for the end, through a short loss of the server, and yields each improvement."""
        progress, updates = (
            Progress(self._options.get("quiet", False)),
            _messages.Updates(self._state),
        )
        lost_at = None
        try:
            while not updates.sweep.HasField("end_time"):
                stream = self._server.receive(
                    "WatchSweep", sweep_id=self._id, summaries_only=not with_partitions
                )
                try:
                    with contextlib.closing(stream):
                        for update in stream:
                            lost_at = None
                            if updates.add(update):
                                yield Result(updates.findings(self._network), None)
                            progress.show(updates.sweep)
                except ConnectionError as loss:
                    lost_at = lost_at or time.monotonic()
                    if time.monotonic() - lost_at >= self._server.patience_seconds:
                        raise self._server.lost(self._id, loss) from None
                    time.sleep(0.5)
        finally:
            progress.erase()

    def cancel(self) -> None:
        self._server.ask("CancelSweep", sweep_id=self._id)

    def result(self) -> Result:
        updates = _messages.Updates(self._state)
        for update in self._server.receive("FetchResults", sweep_id=self._id):
            updates.add(update)
        self._state = updates.sweep
        if label(self._state, "state") == "failed":
            raise BiflowError(f"the sweep failed: {self._state.message}")
        pieces = self._server.receive("FetchAssessment", sweep_id=self._id)
        found = updates.findings(self._network, _messages.assessment(pieces, self._network.nodes))
        result = Result(found, self)
        if (out := self._options.get("out")) is not None and found.landscape:
            result.save(out, self._options.get("output"), self._options.get("side"))
        return result

    def write(self, directory: Path, output: str | Sequence[str] | None, side: Side | None) -> None:
        flags = _command.flags({"out": directory, "output": output, "side": side, "quiet": True})
        before = _last_written(directory)
        try:
            self._server.run("sweeps", "watch", self._id, *flags)
        except BiflowError:
            # For a cancelled sweep, the command writes the files and then reports a failure.
            if label(self._state, "state") != "cancelled" or _last_written(directory) == before:
                raise


def _last_written(directory: Path) -> int | None:
    record = directory / "run.json"
    return record.stat().st_mtime_ns if record.exists() else None
