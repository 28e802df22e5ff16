"""pandas tables: a row for each link, or a labelled matrix. What could be either is refused."""

from __future__ import annotations

import re
from collections.abc import Hashable, Sequence

import numpy as np
import pandas as pd
from pandas.api import types

from . import _matrices
from ._network import Ints, Network, Nodes, as_weights, refuse_repeats
from ._options import choose

_WHOLE_NUMBER = re.compile(r"(0|[1-9][0-9]*)(\.0)?")
# Two sides and a weight.
_LINK_COLUMNS = 3


def read(
    table: pd.DataFrame,
    format: str | None = None,
    left: Hashable = None,
    right: Hashable = None,
    weight: Hashable = None,
    skip_incomplete: bool = False,
    ignore_columns: Sequence[Hashable] = (),
) -> Network:
    if table.empty:
        raise ValueError("the table is empty; give at least one link of positive weight")
    ignored = [ignore_columns] if isinstance(ignore_columns, str) else ignore_columns
    if ignored:
        table = table.drop(columns=[_column(table, "ignore_columns", name) for name in ignored])
    if format is not None:
        is_matrix = choose("format", format, {"links": False, "matrix": True})
    else:
        is_matrix = left is None and right is None and weight is None and _is_matrix(table)
    if not is_matrix:
        return _links(table, left, right, weight, skip_incomplete)
    if right is not None or weight is not None or skip_incomplete:
        raise ValueError("right, weight and skip_incomplete are for links; leave them out")
    if left is None and _text_columns(table) == [table.columns[0]]:
        left = table.columns[0]
    return _matrices.read_frame(
        table if left is None else table.set_index(_column(table, "left", left))
    )


def read_series(weights: pd.Series) -> Network:
    """Weights under an index of two levels, as from groupby or stack."""
    left, right = (weights.index.get_level_values(level) for level in (0, 1))
    return _network(left.to_series(), right.to_series(), weights.rename("weight"), [])


def _is_matrix(table: pd.DataFrame) -> bool:
    text, narrow = _text_columns(table), table.shape[1] <= _LINK_COLUMNS
    if text:
        may_name_rows = text == [table.columns[0]] and table.iloc[:, 0].is_unique
        if not may_name_rows or table.shape[1] < _LINK_COLUMNS:
            return False
        if not narrow:
            return True
    elif not _only_counts(table.index) or table.columns.name is not None:
        return True
    elif _only_counts(table.columns) != narrow:
        return not narrow
    raise ValueError(
        f"the table with the columns {_listed(table.columns)} could be links or a matrix; "
        "name the sides' columns with left= and right=, or give format='matrix'"
    )


def _links(
    table: pd.DataFrame, left: Hashable, right: Hashable, weight: Hashable, skip_incomplete: bool
) -> Network:
    refuse_repeats(table.columns.tolist(), "columns", "rename them")
    left, right = _side_columns(table, left, right, weight)
    weight = _weight_column(table.drop(columns=[left, right]), weight)
    used = table[[left, right] if weight is None else [left, right, weight]]
    notes = [
        f"The sides are the columns {left!r} and {right!r}, and "
        + ("each row counts as 1." if weight is None else f"the weights are {weight!r}.")
    ]
    if skip_incomplete:
        used = used.dropna()
        notes.append(f"Incomplete rows left out: {len(table) - len(used)}.")
    return _network(used[left], used[right], None if weight is None else used[weight], notes)


def _side_columns(
    table: pd.DataFrame, left: Hashable, right: Hashable, weight: Hashable
) -> tuple[Hashable, Hashable]:
    if left is not None and right is not None:
        if left == right:
            raise ValueError(f"left and right are both {left!r}; name two columns")
        return _column(table, "left", left), _column(table, "right", right)
    rest = table.loc[:, [name not in (weight, "weight") for name in table.columns]]
    text = _text_columns(rest)
    if len(text) == 2:
        sides = text
    elif 2 <= rest.shape[1] <= _LINK_COLUMNS and set(text) <= set(rest.columns[:2]):
        sides = rest.columns[:2].tolist()
    else:
        sides = []
    if not sides or left is not None or right is not None:
        raise ValueError(
            f"which of the columns {_listed(table.columns)} are the two sides? "
            "Name both, with left= and right="
        )
    return sides[0], sides[1]


def _weight_column(others: pd.DataFrame, weight: Hashable) -> Hashable:
    if weight is not None:
        return None if weight == "none" else _column(others, "weight", weight)
    if "weight" in others.columns:
        return "weight"
    numbers = [name for name, kind in others.dtypes.items() if types.is_numeric_dtype(kind)]
    if len(numbers) > 1:
        raise ValueError(
            f"the weights could be any of {_listed(numbers)}; "
            "choose with weight=, or count each row as 1 with weight='none'"
        )
    return numbers[0] if numbers else None


def _network(
    left: pd.Series, right: pd.Series, weights: pd.Series | None, notes: list[str]
) -> Network:
    (left_labels, left_ends), (right_labels, right_ends) = _numbered(left), _numbered(right)
    return Network(
        Nodes(left_labels, right_labels, (_title(left, "left"), _title(right, "right"))),
        left_ends,
        right_ends,
        np.ones(len(left)) if weights is None else as_weights(weights, f"column {weights.name!r}"),
        "table",
        notes,
    )


def _numbered(column: pd.Series) -> tuple[list[Hashable], Ints]:
    """Orders a side as the command's reader does, since a seed's result depends on the order."""
    ends, found = pd.factorize(column)
    if (ends < 0).any():
        raise ValueError(
            f"column {column.name!r} is empty in row {column.index.tolist()[np.argmin(ends)]!r}; "
            "a link needs a node on both sides, so fill it in, or give skip_incomplete=True"
        )
    labels = found.tolist()
    if not all(_WHOLE_NUMBER.fullmatch(str(label)) for label in labels):
        return labels, ends
    order = sorted(range(len(labels)), key=lambda at: int(str(labels[at]).removesuffix(".0")))
    return [labels[at] for at in order], np.argsort(order)[ends]


def _text_columns(table: pd.DataFrame) -> list[Hashable]:
    return [
        name
        for name, kind in table.dtypes.items()
        if not types.is_numeric_dtype(kind) and not types.is_datetime64_any_dtype(kind)
    ]


def _only_counts(index: pd.Index) -> bool:
    return index.name is None and bool(types.is_integer_dtype(index))


def _column(table: pd.DataFrame, option: str, name: Hashable) -> Hashable:
    if name not in table.columns:
        raise ValueError(f"{option} is {name!r}; give one of the columns {_listed(table.columns)}")
    return name


def _title(column: pd.Series, side: str) -> str:
    return column.name if isinstance(column.name, str) and column.name else side


def _listed(names: Sequence[Hashable]) -> str:
    return ", ".join(map(repr, list(names)[:8])) + (", ..." if len(names) > 8 else "")
