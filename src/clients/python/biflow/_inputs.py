"""Turns whatever the user has into a network."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from typing import Any

import pandas as pd

from . import _files, _graphs, _matrices, _tables
from ._network import Network
from ._options import ReadOptions, given

_TABLE_OPTIONS = {"format", "left", "right", "weight", "skip_incomplete", "ignore_columns"}
_GRAPH_OPTIONS = {"left", "weight"}


def network_of(data: object, options: Mapping[str, object]) -> Network:
    reading = given(options, ReadOptions)
    if isinstance(data, str | os.PathLike):
        return _files.read(data, reading)
    unweighted = reading.pop("unweighted", False)
    largest_component = reading.pop("largest_component", False)
    read, takes = _reader_for(data)
    for idle in reading.keys() - takes:
        raise TypeError(f"{idle} does not apply to a {type(data).__name__}; leave it out")
    network = read(data, **reading)
    network = (network.unweighted() if unweighted else network).checked()
    return _files.largest_component(network) if largest_component else network


def _reader_for(data: Any) -> tuple[Callable[..., Network], set[str]]:
    if isinstance(data, pd.DataFrame):
        return _tables.read, _TABLE_OPTIONS
    if isinstance(data, pd.Series) and data.index.nlevels == 2:
        return _tables.read_series, set()
    if _graphs.is_from(data, "networkx"):
        return _graphs.read_networkx, _GRAPH_OPTIONS
    if _graphs.is_from(data, "igraph"):
        return _graphs.read_igraph, _GRAPH_OPTIONS
    if hasattr(data, "tocoo") or hasattr(data, "__array_interface__"):
        return _matrices.read_array, set()
    raise TypeError(
        f"cannot take a {type(data).__name__} as a network; give a path, a pandas DataFrame, "
        "a NumPy or SciPy biadjacency matrix, or a networkx or igraph graph"
    )
