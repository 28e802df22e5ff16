"""Has the server score a partition or compare two. Files go through the command."""

from __future__ import annotations

import contextlib
import dataclasses
import json
import os
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from . import _command, _files, _inputs, _options, _proto
from ._groups import Groups, groups_of
from ._messages import fields
from ._network import Ints, Network
from ._options import ReadOptions, ScoreOptions, ServerOptions
from ._partition import UNASSIGNED, Partition, Tree
from ._private_server import connect
from ._proto import Message

if TYPE_CHECKING:
    from typing_extensions import Unpack

_NUMBERS_IN_PIECE = 200_000
_MATCH_COLUMNS = ("module", "nodes", "other_module", "other_nodes", "shared_nodes", "jaccard")


@dataclass(frozen=True)
class Score:
    """As in landscape.csv, with Barber's modularity of the top modules."""

    codelength: float
    one_level_codelength: float
    extra_compression: float
    effective_module_size: float
    levels: int
    top_modules: int
    leaf_modules: int
    barber_modularity: float


@dataclass(frozen=True, eq=False)
class Comparison:
    """The adjusted mutual information, and each module's best match in the other partition."""

    ami: float
    matches: pd.DataFrame = dataclasses.field(repr=False)
    reverse_matches: pd.DataFrame = dataclasses.field(repr=False)


def score(
    data: object,
    partition: object,
    *,
    information: float | None = None,
    alpha: float | None = None,
    markov_time: float | None = None,
    **options: Unpack[ScoreOptions],
) -> Score:
    """Measures any partition of a network, at the given scale or else at the partition's own.

    ``data`` and the options are as in ``sweep``. ``partition`` is a path, a ``Partition``, a dict
    or Series of modules by label, a list of sets, a ``VertexClustering``, or a table with the
    columns node, module and perhaps side.
    """
    _options.refuse_unknown(options, ScoreOptions)
    scale = {"information": information, "alpha": alpha, "markov_time": markov_time}
    names = [field.name for field in dataclasses.fields(Score)]
    if isinstance(partition, str | os.PathLike):
        with _network_arguments(data, options) as network_file:
            words = ["score", *network_file, _files.existing(partition), *_command.flags(scale)]
            printed = json.loads(_command.run([*words, "--json"]).out)
        return Score(*(printed[name] for name in names))
    if information is None and alpha is None and isinstance(partition, Partition):
        scale["information"] = partition.information
        scale["markov_time"] = partition.markov_time if markov_time is None else markov_time
    if (scale["information"] is None) == (alpha is None):
        raise ValueError(
            "a code length depends on the scale, so give either information or alpha, "
            "as in information=0 for the standard map equation"
        )
    network = _inputs.network_of(data, options)
    tree, server = _tree_on(network, partition), connect(options)
    with server.using_networks():
        stored = server.send("UploadNetwork", network.upload_requests())
        server.release(stored.id)
        answer = server.send("ScorePartition", _score_requests(tree, network_id=stored.id, **scale))
    return Score(**fields(answer, names))


def compare(
    first: object, second: object, *, shared_nodes: bool = False, **options: Unpack[ServerOptions]
) -> Comparison:
    """Compares the leaf modules of two partitions, each in any form that ``score`` takes.

    ``shared_nodes`` leaves out the nodes that only one of them has.
    """
    _options.refuse_unknown(options, ServerOptions)
    if isinstance(first, str | os.PathLike) or isinstance(second, str | os.PathLike):
        with _partition_file(first) as one_file, _partition_file(second) as other_file:
            flags = _command.flags({"shared_nodes": shared_nodes, "json": True})
            printed = json.loads(_command.run(["compare", one_file, other_file, *flags]).out)
        tables = (pd.DataFrame(printed[name]) for name in ("matches", "reverse_matches"))
        return Comparison(printed["ami"], *tables)
    one, other = groups_of(first), groups_of(second)
    modules = other.modules_of(one.keys)
    shared = modules != UNASSIGNED
    if not shared.any():
        raise ValueError(
            "the partitions share no node; give both the same labels, of the same type"
        )
    if not shared_nodes:
        cure = "give shared_nodes=True to compare the nodes that both have"
        _refuse_lacking("second partition", one, modules, cure)
        _refuse_lacking("first partition", other, one.modules_of(other.keys), cure)
    requests = (
        _proto.message("ComparePartitionsRequest", first=ours, second=theirs)
        for ours, theirs in _pieces(one.modules[shared], modules[shared])
    )
    answer = connect(options).send("ComparePartitions", requests)
    return Comparison(
        answer.ami,
        _matches(answer.matches, one, other),
        _matches(answer.reverse_matches, other, one),
    )


def _tree_on(network: Network, partition: object) -> Tree:
    if isinstance(partition, Partition):
        own = partition._tree
        keys = zip(partition._nodes.sides, partition._nodes.labels, strict=True)
        groups, parents = Groups(list(keys), own.module_of_node, []), own.parent_of_module
    else:
        flat = groups_of(partition)
        groups = dataclasses.replace(flat, modules=flat.modules + 1)
        parents = np.array([-1] + [0] * len(flat.names))
    nodes = network.nodes
    modules = groups.modules_of(zip(nodes.sides, nodes.labels, strict=True))
    linked = np.zeros(len(nodes), dtype=bool)
    linked[network.left_ends[network.weights > 0]] = True
    linked[network.right_ends[network.weights > 0] + len(nodes.left)] = True
    for node in np.flatnonzero(linked & (modules == UNASSIGNED)):
        raise ValueError(
            f"the partition lacks the {nodes.sides[node]} node {nodes.labels[node]!r}; "
            "give every linked node a module, under a label of the same type"
        )
    return Tree(np.where(linked, modules, UNASSIGNED), parents)


def _score_requests(tree: Tree, **opening: object) -> Iterator[Message]:
    pieces = list(_pieces(tree.module_of_node, tree.parent_of_module))
    for number, (modules, parents) in enumerate(pieces, start=1):
        piece = {"module_of_node": modules, "parent_of_module": parents}
        yield _proto.message(
            "ScorePartitionRequest",
            partition={**piece, "continues": number < len(pieces)},
            **opening,
        )


def _pieces(one: Ints, other: Ints) -> Iterator[tuple[list[int], list[int]]]:
    for start in range(0, max(len(one), len(other)), _NUMBERS_IN_PIECE):
        run = slice(start, start + _NUMBERS_IN_PIECE)
        yield one[run].tolist(), other[run].tolist()


def _refuse_lacking(which: str, listed: Groups, modules: Ints, cure: str) -> None:
    for node in np.flatnonzero(modules == UNASSIGNED):
        raise ValueError(f"the {which} lacks the node {listed.keys[node][1]!r}; {cure}")


def _matches(found: Any, own: Groups, other: Groups) -> pd.DataFrame:
    rows = [fields(match, _MATCH_COLUMNS) for match in found]
    for row in rows:
        row.update(module=own.names[row["module"]], other_module=other.names[row["other_module"]])
    return pd.DataFrame(rows)


@contextlib.contextmanager
def _network_arguments(data: object, options: ScoreOptions) -> Iterator[list[str]]:
    if isinstance(data, str | os.PathLike):
        yield [_files.existing(data), *_command.flags(_options.given(options, ReadOptions))]
    else:
        with _files.as_file(_inputs.network_of(data, options)) as file:
            yield [file]


@contextlib.contextmanager
def _partition_file(partition: object) -> Iterator[str]:
    if isinstance(partition, str | os.PathLike):
        yield _files.existing(partition)
        return
    groups = groups_of(partition)
    table = pd.DataFrame(groups.keys, columns=["side", "node"], dtype=object)
    table["module"] = [groups.names[module] for module in groups.modules]
    with tempfile.TemporaryDirectory(prefix="biflow-") as folder:
        file = Path(folder, "partition.csv")
        table[["node", "module", "side"] if groups.has_sides else ["node", "module"]].to_csv(
            file, index=False
        )
        yield str(file)
