"""A tree of modules over a network's nodes."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from . import _graphs
from ._network import Ints, Nodes, refuse_repeats
from ._options import Side

UNASSIGNED = -1


@dataclass(frozen=True, eq=False)
class Tree:
    """As in the API: module 0 is the root, and a parent comes before its children."""

    module_of_node: Ints
    parent_of_module: Ints

    @cached_property
    def numbers(self) -> Ints:
        """For each module and level, the number from 1 of the module above it there, or 0."""
        paths: list[list[int]] = [[]]
        counts: dict[int, int] = {}
        for parent in self.parent_of_module[1:].tolist():
            level = len(paths[parent])
            counts[level] = counts.get(level, 0) + 1
            paths.append([*paths[parent], counts[level]])
        return np.array([path + [0] * (len(counts) - len(path)) for path in paths], dtype=np.int64)

    def groups(self, depth: int) -> Ints:
        """Each node's module at a depth, or its leaf module if that is higher; 0 without links."""
        if depth < 1 and depth != -1:
            raise ValueError(
                f"depth is {depth}; give 1 for the top modules, or more, or -1 for leaves"
            )
        cut = np.arange(len(self.parent_of_module))
        if depth != -1:
            for module in np.flatnonzero(self.numbers[:, depth : depth + 1].any(axis=1)):
                cut[module] = cut[self.parent_of_module[module]]
        linked = self.module_of_node != UNASSIGNED
        groups = np.zeros(len(linked), dtype=np.int64)
        groups[linked] = np.unique(cut[self.module_of_node[linked]], return_inverse=True)[1] + 1
        return groups


class Partition:
    """Modules, numbered from 1 by descending flow. Nodes without links are in none.

    ``depth`` is 1 for the top modules, 2 for theirs, and -1 for those that hold the nodes.
    """

    def __init__(self, nodes: Nodes, tree: Tree, row: dict[str, Any]) -> None:
        self._nodes = nodes
        self._tree = tree
        self._row = row

    @property
    def mode(self) -> str:
        """'hierarchical' or 'two-level'."""
        return str(self._row.get("mode", "two-level"))

    @property
    def information(self) -> float | None:
        """The grid point's I. Like the other measures at a point, None for the recommended one."""
        return self._row.get("information")

    @property
    def alpha(self) -> float | None:
        return self._row.get("alpha")

    @property
    def markov_time(self) -> float | None:
        return self._row.get("markov_time")

    @property
    def codelength(self) -> float | None:
        """The bits needed to describe one step of the walk."""
        return self._row.get("codelength")

    @property
    def extra_compression(self) -> float | None:
        """The bits that the modules save."""
        return self._row.get("extra_compression")

    @property
    def num_top_modules(self) -> int:
        return int(self._tree.groups(1).max())

    @property
    def num_leaf_modules(self) -> int:
        return int(self._tree.groups(-1).max())

    def to_dataframe(self) -> pd.DataFrame:
        """A row for each linked node: node, id, side, module_1, module_2, ... and leaf_module."""
        table = self._nodes.table()
        for level, numbers in enumerate(self._tree.numbers[self._tree.module_of_node].T, start=1):
            table[f"module_{level}"] = pd.arrays.IntegerArray(numbers, mask=numbers == 0)
        table["leaf_module"] = self._tree.groups(-1)
        return table[self._tree.module_of_node != UNASSIGNED].reset_index(drop=True)

    def modules(self, depth: int = 1, side: Side | None = None) -> dict[Hashable, int]:
        """Each linked node's module, by its label. ``side`` keeps only the left or right nodes."""
        return {label: group for label, group in self._by_label(depth, side) if group}

    def to_networkx(self, depth: int = 1, side: Side | None = None) -> list[set[Hashable]]:
        """A set of labels for each module, and one for each node without links."""
        pairs = self._by_label(depth, side)
        members: dict[int, set[Hashable]] = {}
        for label, group in pairs:
            members.setdefault(group, set()).add(label)
        return [members[group] for group in sorted(members) if group] + [
            {label} for label, group in pairs if not group
        ]

    def to_igraph(self, graph: Any, depth: int = 1) -> Any:
        """A ``VertexClustering`` of the graph, in which each node without a module is alone.

        Vertices are found by their ``name``, or else by their index.
        """
        import igraph

        modules, labels = self.modules(depth), _graphs.vertex_labels(graph)
        for lacking in modules.keys() - set(labels):
            raise ValueError(f"the graph has no vertex {lacking!r}; give the graph that was swept")
        spare = iter(range(max(modules.values()), len(labels)))
        membership = [modules[label] - 1 if label in modules else next(spare) for label in labels]
        weights = {"weights": "weight"} if graph.is_weighted() else None
        return igraph.VertexClustering(graph, membership, modularity_params=weights)

    def _by_label(self, depth: int, side: Side | None) -> list[tuple[Hashable, int]]:
        chosen = self._nodes.on(side)
        labels = self._nodes.labels[chosen]
        refuse_repeats(
            labels, "nodes", "ask for one side, as in side='left', or use to_dataframe()"
        )
        return list(zip(labels, self._tree.groups(depth)[chosen].tolist(), strict=True))

    def __repr__(self) -> str:
        place = "recommended" if self.information is None else f"at I = {self.information:g}"
        return f"<biflow.Partition: {self.mode}, {place}, {self.num_top_modules} top modules>"


class Recommended(Partition):
    """The one partition to use, with each node's measures."""

    def __init__(self, nodes: Nodes, tree: Tree, measures: pd.DataFrame) -> None:
        super().__init__(nodes, tree, {})
        self._measures = measures

    def to_dataframe(self) -> pd.DataFrame:
        """The rows and columns of recommended.csv, with the user's own labels."""
        table = self._nodes.table().assign(module=self._tree.groups(1)).join(self._measures)
        # As in the file, rounding in the last digits of a flow does not decide a tie.
        order = np.lexsort((-table["flow"].to_numpy(np.float32), table["module"]))
        return table.iloc[order].query("module > 0").reset_index(drop=True)
