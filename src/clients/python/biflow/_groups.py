"""Partitions in the forms that users have them."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Set
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from . import _graphs
from ._network import Ints
from ._partition import UNASSIGNED, Partition

# A node's side, or None where the form does not say, and its label.
Key: TypeAlias = tuple[str | None, Hashable]


@dataclass(frozen=True, eq=False)
class Groups:
    """Each node's module, as a position in ``names``."""

    keys: list[Key]
    modules: Ints
    names: list[Hashable]

    @property
    def has_sides(self) -> bool:
        return self.keys[0][0] is not None

    def modules_of(self, nodes: Iterable[Key]) -> Ints:
        """The modules of these nodes, and -1 for one that is not listed."""
        keys = list(nodes)
        with_sides = self.has_sides and keys[0][0] is not None
        own, asked = ([key if with_sides else key[1] for key in each] for each in (self.keys, keys))
        found = dict(zip(own, self.modules.tolist(), strict=True))
        for listed in (own, asked):
            seen = set()
            for key in listed:
                if key in seen and key in found:
                    raise ValueError(
                        f"the label {key!r} stands for several nodes or modules; list each node "
                        "once, in a table with the columns node, side and module"
                    )
                seen.add(key)
        return np.array([found.get(key, UNASSIGNED) for key in asked], dtype=np.int32)


def groups_of(partition: Any) -> Groups:
    """The leaf modules."""
    if isinstance(partition, Partition):
        partition = partition.to_dataframe()
    if isinstance(partition, pd.DataFrame):
        return _from_table(partition)
    if _graphs.is_from(partition, "igraph") and hasattr(partition, "membership"):
        pairs = list(zip(_graphs.vertex_labels(partition.graph), partition.membership, strict=True))
    elif isinstance(partition, Mapping | pd.Series):
        pairs = list(partition.items())
    elif isinstance(partition, list | tuple) and all(isinstance(s, Set | list) for s in partition):
        pairs = [
            (label, number) for number, members in enumerate(partition, 1) for label in members
        ]
    else:
        raise TypeError(
            f"cannot take a {type(partition).__name__} as a partition; give a path, a Partition "
            "such as result.recommended, a dict or Series of modules by label, a list of sets, "
            "a VertexClustering, or a table with the columns node and module"
        )
    return _groups([(None, label) for label, _ in pairs], [module for _, module in pairs])


def _from_table(table: pd.DataFrame) -> Groups:
    module = "module" if "module" in table else "leaf_module"
    if "node" not in table or module not in table:
        raise ValueError("a partition's table needs the columns node and module, and may have side")
    sides = table["side"].tolist() if "side" in table else [None] * len(table)
    return _groups(list(zip(sides, table["node"].tolist(), strict=True)), table[module].tolist())


def _groups(keys: list[Key], modules: list[Hashable]) -> Groups:
    numbers, names = pd.factorize(pd.Series(modules, dtype=object).to_numpy())
    placed = np.flatnonzero(numbers >= 0)
    if not len(placed):
        raise ValueError("the partition is empty; give each node a module")
    return Groups([keys[at] for at in placed], numbers[placed], names.tolist())
