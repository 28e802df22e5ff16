"""Biadjacency matrices: a row for each left node and a column for each right one."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

import numpy as np
import pandas as pd

from ._network import Network, Nodes, as_weights, refuse_repeats


def read_array(matrix: Any) -> Network:
    if len(np.shape(matrix)) != 2:
        raise ValueError(
            f"the array has the shape {np.shape(matrix)}; give a biadjacency matrix, "
            "with a row for each left node and a column for each right one"
        )
    if hasattr(matrix, "tocoo"):
        cells = matrix.tocoo()
        rows, columns, weights = cells.row, cells.col, as_weights(cells.data, "the matrix")
    else:
        # A masked cell is a missing weight, whatever lies under the mask.
        dense = np.asarray(np.ma.filled(matrix * 1.0, np.nan) if np.ma.isMA(matrix) else matrix)
        rows, columns = np.nonzero(dense != 0)
        weights = as_weights(dense[rows, columns], "the matrix")
    height, width = np.shape(matrix)
    return Network(Nodes(range(height), range(width)), rows, columns, weights, "matrix")


def read_frame(table: pd.DataFrame) -> Network:
    nodes = Nodes(
        _labels(table.index, "rows"),
        _labels(table.columns, "columns"),
        (str(table.index.name or "left"), str(table.columns.name or "right")),
    )
    rows, weights = [], []
    # One column at a time, so that a sparse table is never dense as a whole.
    for name, cells in table.items():
        column = as_weights(np.asarray(cells), f"column {name!r}")
        rows.append(np.flatnonzero(column != 0))
        weights.append(column[rows[-1]])
    columns = np.repeat(np.arange(len(rows)), [len(found) for found in rows])
    notes = ["The table was read as a matrix, with its rows on the left."]
    return Network(nodes, np.concatenate(rows), columns, np.concatenate(weights), "table", notes)


def _labels(index: pd.Index, kind: str) -> list[Hashable]:
    labels: list[Hashable] = index.tolist()
    if index.nlevels == 1 and index.hasnans:
        raise ValueError(f"one of the {kind} has no label; give it one, or drop it")
    refuse_repeats(labels, kind, "rename them, or add them up with groupby(level=0).sum()")
    return labels
