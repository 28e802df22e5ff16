"""labels.json, which keeps what a name in biflow's other files loses: its type and line breaks."""

from __future__ import annotations

import json
from collections.abc import Hashable
from pathlib import Path
from typing import Any

import numpy as np

from ._network import Nodes

_NAME = "labels.json"


def write(nodes: Nodes, directory: Path) -> None:
    kept = {
        "network": _digest(directory),
        "left": list(nodes.left),
        "right": list(nodes.right),
        "ids": nodes.ids.tolist(),
    }
    partial = directory / f".{_NAME}.partial"
    partial.write_text(json.dumps(kept, default=_plain), encoding="ascii")
    partial.replace(directory / _NAME)


def read(directory: Path) -> Nodes | None:
    """None if the command wrote the directory, or has put another network's results there since."""
    if not (directory / _NAME).exists():
        return None
    kept = json.loads((directory / _NAME).read_bytes())
    if kept["network"] != _digest(directory):
        return None
    left, right = ([_hashable(label) for label in kept[side]] for side in ("left", "right"))
    return Nodes(left, right, given_ids=np.array(kept["ids"]))


def _digest(directory: Path) -> Any:
    return json.loads((directory / "run.json").read_bytes())["network"]["digest"]


def _plain(label: object) -> object:
    return label.item() if isinstance(label, np.integer | np.floating | np.bool_) else str(label)


def _hashable(label: Any) -> Hashable:
    return tuple(map(_hashable, label)) if isinstance(label, list) else label
