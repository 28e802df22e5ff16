"""Reads an output directory, whether the command or ``Result.save`` wrote it."""

from __future__ import annotations

import json
import re
import shutil
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from . import _labels
from ._command import BiflowError, file_argument
from ._network import Nodes
from ._options import FilePath, Side
from ._partition import UNASSIGNED, Recommended, Tree
from ._result import Assessment, Findings, Result

_TREE_ROW = re.compile(r'^(?:([\d:]+):)?\d+ \S+ "(.*)" (\d+)$', re.MULTILINE)
_TEXT_COLUMNS = ("node", "main_left_nodes", "main_right_nodes")
# What keeps a spreadsheet from running a name as a formula.
_GUARD = re.compile(r"^'(?=[-=+@\t\r])")


def load(directory: FilePath) -> Result:
    """The result in an output directory."""
    folder = Path(file_argument(directory))
    if not (folder / "run.json").is_file():
        raise FileNotFoundError(
            f"{folder} holds no run.json; give a directory from result.save or 'biflow sweep --out'"
        )
    run = json.loads((folder / "run.json").read_bytes())
    landscape = _table(folder / "landscape.csv").to_dict("records")
    if not landscape:
        raise ValueError(f"the sweep in {folder} ended before its first result; run it again")
    assessed = "assessment.json" in run["files"]
    measures = _table(folder / "recommended.csv") if assessed else None
    nodes = _labels.read(folder) or _listed_nodes(folder / landscape[0]["tree"], measures)
    findings = Findings(
        nodes,
        run["network"]["notes"],
        run["complete"],
        run["settings"].get("markov_time", 1.0),
        landscape,
        [_tree(folder / row["tree"], nodes) for row in landscape],
        None if measures is None else _assessment(folder, run["files"], nodes, measures),
    )
    return Result(findings, _Saved(folder, run))


@dataclass(frozen=True)
class _Saved:
    folder: Path
    run: dict[str, Any]

    def write(self, directory: Path, output: str | Sequence[str] | None, side: Side | None) -> None:
        if output or side:
            raise ValueError("a loaded result can only be copied; leave out output and side")
        if json.loads((self.folder / "run.json").read_bytes()) != self.run:
            raise BiflowError(f"another run has replaced the files in {self.folder}; load it again")
        if directory.resolve() == self.folder.resolve():
            return
        for name in [*self.run["files"], "run.json"]:
            if not (directory / name).resolve().is_relative_to(directory.resolve()):
                raise ValueError(f"{self.folder}/run.json lists {name!r}, which lies outside it")
            (directory / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(self.folder / name, directory / name)


def _table(file: Path) -> pd.DataFrame:
    return pd.read_csv(
        file,
        converters=dict.fromkeys(_TEXT_COLUMNS, lambda cell: _GUARD.sub("", cell)),
        keep_default_na=False,
        na_values={name: [""] for name in pd.read_csv(file, nrows=0) if name not in _TEXT_COLUMNS},
        float_precision="round_trip",
    )


def _tree_text(file: Path) -> str:
    text = file.read_text(encoding="utf-8")
    if "\n# only side " in text:
        raise ValueError(f"{file} lists one side only; write the results again without side")
    return text


def _listed_nodes(tree: Path, measures: pd.DataFrame | None) -> Nodes:
    if measures is not None:
        listed = measures[["node", "id", "side"]]
    else:
        text = _tree_text(tree)
        first_right = re.search(r"^# bipartite start id (\d+)$", text, re.MULTILINE)
        if not first_right:
            raise ValueError(f"{tree} does not tell the sides apart; sweep with the assessment")
        listed = pd.DataFrame(
            [(name, int(number)) for _, name, number in _TREE_ROW.findall(text)],
            columns=["node", "id"],
        )
        listed["side"] = np.where(listed["id"] < int(first_right[1]), "left", "right")
    listed = listed.sort_values(["side", "id"])
    left, right = (listed["node"][listed["side"] == side].tolist() for side in ("left", "right"))
    return Nodes(left, right, given_ids=listed["id"].to_numpy())


def _tree(file: Path, nodes: Nodes) -> Tree:
    rows = _TREE_ROW.findall(_tree_text(file))
    numbers, parents = {"": 0}, [-1]
    for path in dict.fromkeys(path for path, _, _ in rows if path):
        steps = path.split(":")
        for depth in range(1, len(steps) + 1):
            if numbers.setdefault(":".join(steps[:depth]), len(parents)) == len(parents):
                parents.append(numbers[":".join(steps[: depth - 1])])
    positions = pd.Index(nodes.ids).get_indexer([int(number) for _, _, number in rows])
    if not rows or (positions < 0).any():
        raise ValueError(f"{file} does not fit the directory's other files; run the sweep again")
    modules = np.full(len(nodes), UNASSIGNED, dtype=np.int32)
    modules[positions] = [numbers[path] for path, _, _ in rows]
    return Tree(modules, np.array(parents, dtype=np.int32))


def _assessment(folder: Path, files: list[str], nodes: Nodes, measures: pd.DataFrame) -> Assessment:
    by_position = measures.set_index(pd.Index(nodes.ids).get_indexer(measures["id"]))
    return Assessment(
        json.loads((folder / "assessment.json").read_bytes()),
        Recommended(
            nodes,
            _tree(folder / "recommended.tree", nodes),
            by_position.drop(columns=["node", "id", "side", "module"]),
        ),
        _table(folder / "modules.csv"),
        _table(folder / "candidates.csv"),
        _table(folder / "null.csv") if "null.csv" in files else None,
    )
