"""Networks in files, which biflow's own readers read."""

from __future__ import annotations

import contextlib
import dataclasses
import json
import os
import tempfile
import warnings
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from . import _command
from ._network import Network, Nodes, text_of
from ._options import FilePath


def read(path: FilePath, options: Mapping[str, object]) -> Network:
    printed = _command.run(["export", existing(path), *_command.flags(options)])
    if printed.remarks:
        warnings.warn(printed.remarks, stacklevel=5)
    return _exported(json.loads(printed.out))


def existing(path: FilePath) -> str:
    """A file as a command's argument, or FileNotFoundError."""
    argument = _command.file_argument(path)
    os.stat(argument)
    return argument


def largest_component(network: Network) -> Network:
    with as_file(network) as file:
        kept = _exported(json.loads(_command.run(["export", file, "--largest-component"]).out))
    labels = [network.nodes.labels[number - 1] for number in kept.nodes.ids.tolist()]
    cut = len(kept.nodes.left)
    return dataclasses.replace(
        kept,
        nodes=Nodes(labels[:cut], labels[cut:], network.nodes.titles),
        source=network.source,
        notes=[*network.notes, "Only the largest component was kept."],
    )


@contextlib.contextmanager
def as_file(network: Network) -> Iterator[str]:
    """A temporary file in Infomap's format, whose ids are the nodes' positions from 1."""
    first_right = len(network.nodes.left) + 1
    ends = {"left": network.left_ends + 1, "right": network.right_ends + first_right}
    links = pd.DataFrame({**ends, "weight": network.weights})
    with tempfile.TemporaryDirectory(prefix="biflow-") as folder:
        file = Path(folder, "network.net")
        with file.open("w", encoding="utf-8", newline="") as out:
            out.write("*Vertices\n")
            for number, label in enumerate(network.nodes.labels, start=1):
                out.write(f'{number} "{" ".join(text_of(label).split())}"\n')
            out.write(f"*Bipartite {first_right}\n")
            links.to_csv(out, sep=" ", header=False, index=False)
        yield str(file)


def _exported(found: dict[str, Any]) -> Network:
    left, right, links = found["left"], found["right"], found["numbered_links"]
    return Network(
        Nodes(
            _names(left),
            _names(right),
            (left["title"], right["title"]),
            np.array(left["ids"] + right["ids"], dtype=np.int64),
        ),
        np.array(links["left"], dtype=np.int32),
        np.array(links["right"], dtype=np.int32),
        np.array(links["weights"], dtype=np.float64),
        found["source"],
        found["notes"],
    )


def _names(side: dict[str, Any]) -> list[str]:
    return [name or str(number) for name, number in zip(side["names"], side["ids"], strict=True)]
