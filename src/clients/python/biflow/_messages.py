"""The server's answers as the tables that the command would write."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd

from ._network import Network, Nodes, text_of
from ._partition import Recommended, Tree
from ._proto import Message, label, labels, optional
from ._result import Assessment, Findings

_SCORE_COLUMNS = (
    "codelength",
    "one_level_codelength",
    "extra_compression",
    "effective_module_size",
    "levels",
    "top_modules",
    "leaf_modules",
)
_COMPARISON_COLUMNS = ("copies", "extra_compression", "null_mean", "null_standard_deviation")


class Updates:
    """Folds a stream of updates into the sweep's state and each grid point's best."""

    def __init__(self, sweep: Message) -> None:
        self.sweep = sweep
        self._rows: dict[int, dict[str, Any]] = {}
        self._trees: dict[int, Tree] = {}
        self._unfinished: Message = None

    def add(self, update: Message) -> bool:
        """Returns whether the update has brought a whole new partition."""
        kind = update.WhichOneof("update")
        if kind == "sweep":
            self.sweep = update.sweep
        elif kind == "result":
            self._unfinished = update.result
            return self._take(update.result.partition)
        elif kind == "partition_piece":
            self._unfinished.partition.MergeFrom(update.partition_piece)
            return self._take(update.partition_piece)
        return False

    def findings(self, network: Network, assessment: Assessment | None = None) -> Findings:
        points = sorted(self._trees)
        return Findings(
            network.nodes,
            network.notes,
            label(self.sweep, "state") == "complete",
            self.sweep.settings.markov_time,
            [self._rows[point] for point in points],
            [self._trees[point] for point in points],
            assessment,
        )

    def _take(self, piece: Message) -> bool:
        if piece.continues:
            return False
        result = self._unfinished
        self._rows[result.grid_index] = _landscape_row(result)
        if result.HasField("partition"):
            self._trees[result.grid_index] = _tree(result.partition)
        return bool(result.HasField("partition"))


def assessment(pieces: Iterable[Message], nodes: Nodes) -> Assessment | None:
    whole = None
    for piece in pieces:
        if whole is None:
            whole = piece
        else:
            whole.MergeFrom(piece)
    if whole is None:
        return None
    return Assessment(
        _verdict(whole),
        Recommended(nodes, _tree(whole.recommended), _node_measures(whole.nodes)),
        pd.DataFrame([_module_row(module, nodes) for module in whole.modules]),
        _table(map(_candidate_row, whole.candidates)),
        _table(map(_null_row, whole.null_rows)) if whole.null_rows else None,
    )


def fields(message: Message, names: Iterable[str]) -> dict[str, Any]:
    return {name: getattr(message, name) for name in names}


def _table(rows: Iterable[Mapping[str, Any]]) -> pd.DataFrame:
    return pd.DataFrame(
        [{name: math.nan if cell is None else cell for name, cell in row.items()} for row in rows]
    )


def _tree(partition: Message) -> Tree:
    modules, parents = partition.module_of_node, partition.parent_of_module
    return Tree(np.fromiter(modules, np.int32), np.fromiter(parents, np.int32))


def _landscape_row(result: Message) -> dict[str, Any]:
    mode = label(result, "mode")
    return {
        "mode": mode,
        **fields(result, ("information", "alpha")),
        **fields(result.score, _SCORE_COLUMNS),
        "trials": result.spread.trials,
        "tree": f"partitions/{mode}-{_scale_name(result.information, result.alpha)}.tree",
    }


def _scale_name(information: float, alpha: float) -> str:
    """As in the command's file names: the one of I and alpha that is shorter to write."""
    short, flipping = (_decimal(value) for value in (information, alpha))
    return f"i{short}" if alpha <= 0.5 and len(short) <= len(flipping) else f"alpha{flipping}"


def _decimal(value: float) -> str:
    digits = Decimal(repr(value))
    return f"{value:.2f}" if digits == round(digits, 2) else str(digits).lower()


def _verdict(found: Message) -> dict[str, Any]:
    held_out, source = found.held_out, found.source
    return {
        "structure": label(found, "structure"),
        **fields(found, ("too_small_to_tell", "explanation")),
        "held_out_gain": held_out.gain,
        **fields(held_out, ("standard_error", "folds")),
        "held_out_links": held_out.links,
        "held_out_inside_share": held_out.inside_share,
        "chance_inside_share": held_out.chance_share,
        "degree_check": _comparison(found.degree_check) if found.HasField("degree_check") else None,
        "modules": len(found.modules),
        "lone_nodes": found.lone_node_count,
        "barber_modularity": found.barber_modularity,
        "source": source.sentence,
        "source_kind": label(source.recipe, "kind"),
        **fields(source, ("map_equation_optimum", "small_modules_joined")),
    }


def _node_measures(nodes: Message) -> pd.DataFrame:
    roles = {number: name.replace("-", " ") for number, name in labels(nodes, "role").items()}
    numbers = fields(nodes, ("flow", "confidence", "z", "c"))
    columns = {name: np.fromiter(values, np.float64) for name, values in numbers.items()}
    return pd.DataFrame({**columns, "role": [roles.get(role) for role in nodes.role]})


def _module_row(module: Message, nodes: Nodes) -> dict[str, Any]:
    main = fields(module, ("main_left_nodes", "main_right_nodes"))
    return {
        "module": module.module,
        "nodes": module.left_nodes + module.right_nodes,
        **fields(module, ("left_nodes", "right_nodes", "flow", "inside_share", "confidence")),
        **{name: "; ".join(text_of(nodes.labels[at]) for at in main[name]) for name in main},
    }


def _candidate_row(candidate: Message) -> dict[str, Any]:
    recipe = candidate.recipe
    cut = {
        "mode": label(recipe.cut, "mode"),
        **fields(recipe.cut, ("information", "alpha", "markov_time", "depth")),
    }
    return {
        "kind": label(recipe, "kind"),
        **(cut if recipe.HasField("cut") else dict.fromkeys(cut)),
        "resolution": optional(recipe, "resolution"),
        **fields(candidate, ("modules", "held_out_gain", "standard_error", "chosen")),
    }


def _null_row(row: Message) -> dict[str, Any]:
    return {
        "mode": label(row, "mode"),
        "information": row.information,
        "model": label(row.comparison, "model"),
        **_comparison(row.comparison),
    }


def _comparison(found: Message) -> dict[str, Any]:
    return {**fields(found, _COMPARISON_COLUMNS), "z": optional(found, "z"), "p": found.p}
