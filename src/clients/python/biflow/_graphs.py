"""networkx and igraph graphs. Neither library is imported: a user who has such a graph has it."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np

from ._network import Network, Nodes, as_weights, refuse_repeats

_IS_RIGHT = {0: False, 1: True, "left": False, "right": True}


def is_from(value: object, library: str) -> bool:
    return any(kind.__module__.partition(".")[0] == library for kind in type(value).__mro__)


def read_networkx(graph: Any, left: Any = "bipartite", weight: Any = None) -> Network:
    labels = list(graph)
    if isinstance(left, str):
        is_right = _sides(labels, [kind for _, kind in graph.nodes(data=left)], left)
    else:
        is_right = _outside(labels, left)
    position = {label: at for at, label in enumerate(labels)}
    edges = list(graph.edges(data=True))
    attribute = _weight_attribute(weight, {name for *_, data in edges for name in data})
    return _network(
        labels,
        is_right,
        [(position[one], position[other]) for one, other, _ in edges],
        # As everywhere in networkx, an edge without the attribute weighs 1.
        [data.get(attribute, 1) for *_, data in edges],
    )


def read_igraph(graph: Any, left: Any = "type", weight: Any = None) -> Network:
    labels = vertex_labels(graph)
    refuse_repeats(labels, "vertices", "give each its own name, or delete the attribute 'name'")
    if isinstance(left, str):
        kinds = graph.vs[left] if left in graph.vs.attributes() else [None] * len(labels)
        is_right = _sides(labels, kinds, left)
    else:
        is_right = _outside(labels, left)
    attribute = _weight_attribute(weight, set(graph.es.attributes()))
    weights = [1] * graph.ecount() if attribute is None else graph.es[attribute]
    return _network(labels, is_right, graph.get_edgelist(), weights)


def vertex_labels(graph: Any) -> list[Hashable]:
    named = "name" in graph.vs.attributes()
    return list(graph.vs["name"] if named else range(graph.vcount()))


def _sides(labels: Sequence[Hashable], kinds: Sequence[Any], attribute: str) -> list[bool]:
    for label, kind in zip(labels, kinds, strict=True):
        if not isinstance(kind, Hashable) or kind not in _IS_RIGHT:
            found = "no value" if kind is None else f"the value {kind!r}"
            raise ValueError(
                f"the node {label!r} has {found} for {attribute!r}, so it has no side; set it to "
                "0 on the left and 1 on the right, or give left= the left nodes or an attribute"
            )
    return [_IS_RIGHT[kind] for kind in kinds]


def _outside(labels: Sequence[Hashable], left_nodes: Any) -> list[bool]:
    members = set(left_nodes)
    for stranger in members.difference(labels):
        raise ValueError(f"left holds {stranger!r}, which the graph lacks; give the left nodes")
    return [label not in members for label in labels]


def _weight_attribute(weight: Hashable, present: set[Hashable]) -> Hashable:
    if weight is None:
        return "weight" if "weight" in present else None
    if weight != "none" and weight not in present:
        raise ValueError(
            f"no edge has the attribute {weight!r}; name another, or give weight='none'"
        )
    return None if weight == "none" else weight


def _network(
    labels: Sequence[Hashable],
    sides: Sequence[bool],
    edges: Sequence[tuple[int, int]],
    weights: Sequence[object],
) -> Network:
    is_right = np.array(sides, dtype=bool)
    one, other = np.array(edges, dtype=np.int64).reshape(-1, 2).T
    for edge in np.flatnonzero(is_right[one] == is_right[other]):
        raise ValueError(
            f"the edge between {labels[one[edge]]!r} and {labels[other[edge]]!r} lies within one "
            "side; remove it, or mend the sides"
        )
    in_side = np.where(is_right, np.cumsum(is_right), np.cumsum(~is_right)) - 1
    return Network(
        Nodes(
            [labels[at] for at in np.flatnonzero(~is_right).tolist()],
            [labels[at] for at in np.flatnonzero(is_right).tolist()],
        ),
        in_side[np.where(is_right[one], other, one)],
        in_side[np.where(is_right[one], one, other)],
        as_weights(weights, "the graph"),
        "graph",
    )
