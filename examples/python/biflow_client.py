"""Sweep a pandas table or a list of links on a biflow server.

    python3 biflow_client.py HOST:PORT LINKS.csv

Generate the stubs first; examples/README.md has the command.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import grpc
import pandas as pd

from biflow.v1 import biflow_pb2 as pb
from biflow.v1 import biflow_pb2_grpc as rpc

Links = pd.DataFrame | Iterable[Sequence[Any]]  # left, right and perhaps a weight
PIECE_BYTES = 1 << 20


@dataclass(frozen=True)
class Result:
    """The best partition so far at one grid point."""

    mode: str
    information: float
    alpha: float
    score: pb.Score
    nodes: Sequence[tuple[str, str]]  # name and side, in the server's order
    partition: pb.Partition

    def modules(self) -> pd.DataFrame:
        """A row for each node, with its module as a path like 2:1; empty if it has no link."""
        parents = self.partition.parent_of_module
        paths, children = [""], [0] * len(parents)
        for parent in parents[1:]:  # a parent is numbered before its children
            children[parent] += 1
            paths.append(f"{paths[parent]}:{children[parent]}".lstrip(":"))
        table = pd.DataFrame(self.nodes, columns=["node", "side"])
        table["module"] = [paths[max(module, 0)] for module in self.partition.module_of_node]
        return table


def sweep(channel: grpc.Channel, links: Links, **settings: Any) -> Iterator[Result]:
    """Yield each grid point's partitions as they improve, so that its last one is its best.

    The settings are the fields of SweepSettings, such as information=[0, 1] and trials=10.
    Leaving the loop early cancels the sweep.
    """
    stub = rpc.BiflowStub(channel)
    token = os.environ.get("BIFLOW_TOKEN")
    metadata = [("authorization", f"Bearer {token}")] if token else []
    messages = _link_messages(links)
    nodes = [(name, "left") for name in dict.fromkeys(link.left for link in messages)]
    nodes += [(name, "right") for name in dict.fromkeys(link.right for link in messages)]

    network = stub.UploadNetwork(_pieces(messages), metadata=metadata)
    start = pb.StartSweepRequest(network_id=network.id, settings=pb.SweepSettings(**settings))
    state = stub.StartSweep(start, metadata=metadata)
    try:
        for update in stub.WatchSweep(pb.WatchSweepRequest(sweep_id=state.id), metadata=metadata):
            if update.HasField("sweep"):
                state = update.sweep
                continue
            if update.result.HasField("partition"):
                best, piece = update.result, update.result.partition
            elif update.HasField("partition_piece"):
                piece = update.partition_piece
                best.partition.MergeFrom(piece)
            else:
                continue
            if not piece.continues:
                mode = pb.Mode.Name(best.mode).lower().replace("_", "-")
                yield Result(mode, best.information, best.alpha, best.score, nodes, best.partition)
    except (GeneratorExit, KeyboardInterrupt):
        stub.CancelSweep(pb.CancelSweepRequest(sweep_id=state.id), metadata=metadata)
        raise
    if state.state not in (pb.Sweep.COMPLETE, pb.Sweep.TIMED_OUT):
        raise RuntimeError(f"the sweep ended as {pb.Sweep.State.Name(state.state)} {state.message}")


def _link_messages(links: Links) -> list[pb.Link]:
    rows = links.itertuples(index=False) if isinstance(links, pd.DataFrame) else links
    messages = []
    for number, row in enumerate(rows, start=1):
        if len(row) not in (2, 3) or any(pd.isna(cell) for cell in row):
            raise ValueError(f"link {number} is {tuple(row)}; give left, right and perhaps a weight")
        weight = float(row[2]) if len(row) == 3 else 1.0
        messages.append(pb.Link(left=str(row[0]), right=str(row[1]), weight=weight))
    return messages


def _pieces(links: Iterable[pb.Link]) -> Iterator[pb.UploadNetworkRequest]:
    request, size = pb.UploadNetworkRequest(), 0
    for link in links:
        if size > PIECE_BYTES:
            yield request
            request, size = pb.UploadNetworkRequest(), 0
        request.piece.links.append(link)
        size += link.ByteSize()
    request.last = True
    yield request


def main(address: str, file: str) -> None:
    links = pd.read_csv(file, dtype=str, keep_default_na=False, na_values=[""])
    best: dict[float, Result] = {}
    with grpc.insecure_channel(address) as channel:
        for result in sweep(channel, links, information=[0, 0.5, 1], modes=["HIERARCHICAL"]):
            print(f"I = {result.information}: {result.score.codelength:.6f} bits", file=sys.stderr)
            best[result.information] = result
    print(best[0.5].modules().to_csv(index=False), end="")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
