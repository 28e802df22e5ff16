"""What a sweep found."""

from __future__ import annotations

import html
import math
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol

import pandas as pd

from . import _labels, _plot
from ._command import BiflowError, file_argument
from ._network import Nodes
from ._options import FilePath, Side
from ._partition import Partition, Recommended, Tree

# The second class keeps a notebook from typesetting a name with dollar signs.
_BLOCK = '<div class="tex2jax_ignore mathjax_ignore">{}</div>'
_MODULES_SHOWN = 10


@dataclass(frozen=True, eq=False)
class Assessment:
    """The contents of assessment.json, recommended.csv and the three other tables."""

    verdict: dict[str, Any]
    recommended: Recommended
    modules: pd.DataFrame
    candidates: pd.DataFrame
    null: pd.DataFrame | None


@dataclass(frozen=True, eq=False)
class Findings:
    """``trees`` has an item for each row of the landscape."""

    nodes: Nodes
    notes: Sequence[str]
    complete: bool
    markov_time: float
    landscape: Sequence[dict[str, Any]]
    trees: Sequence[Tree]
    assessment: Assessment | None


class Origin(Protocol):
    """Whoever can write a result's files."""

    def write(
        self, directory: Path, output: str | Sequence[str] | None, side: Side | None
    ) -> None: ...


@dataclass(frozen=True, repr=False)
class Report:
    """report.html, which a notebook shows in a frame that has no access to the notebook."""

    html: str

    def _repr_html_(self) -> str:
        return _BLOCK.format(
            '<iframe title="biflow report" sandbox="allow-scripts allow-downloads" '
            'style="width: 100%; height: 80vh; border: 0" '
            f'srcdoc="{html.escape(self.html)}"></iframe>'
        )


class Result:
    """A sweep's landscape, verdict and partitions. It never changes: its tables are copies."""

    def __init__(self, findings: Findings, origin: Origin | None) -> None:
        self._found = findings
        self._origin = origin

    @property
    def complete(self) -> bool:
        """False after an interrupt or a time limit, and while the sweep runs."""
        return self._found.complete

    @property
    def notes(self) -> list[str]:
        """How the input was read."""
        return list(self._found.notes)

    @property
    def landscape(self) -> pd.DataFrame:
        """A row for each grid point, with the columns of landscape.csv."""
        return pd.DataFrame(self._found.landscape)

    @property
    def structure(self) -> str | None:
        """'clear', 'weak' or 'none'; None if there was no assessment."""
        assessment = self._found.assessment
        return assessment.verdict["structure"] if assessment else None

    @property
    def explanation(self) -> str:
        """The verdict and its evidence, in sentences."""
        return str(self._assessment().verdict["explanation"])

    @property
    def verdict(self) -> pd.DataFrame:
        """One row, with a column for each key of assessment.json."""
        return pd.json_normalize(self._assessment().verdict)

    @property
    def recommended(self) -> Partition:
        """The one partition to use. Its table has each node's confidence, z, c and role."""
        return self._assessment().recommended

    @property
    def modules(self) -> pd.DataFrame:
        """A row for each recommended module, with the columns of modules.csv."""
        return self._assessment().modules.copy()

    @property
    def candidates(self) -> pd.DataFrame:
        """A row for each candidate that was tried on held-out links."""
        return self._assessment().candidates.copy()

    @property
    def null(self) -> pd.DataFrame:
        """A row for each grid point against the null model, with the columns of null.csv."""
        table = self._assessment().null
        if table is None:
            raise ValueError("this sweep had no null test; run it with null='degrees', say")
        return table.copy()

    def partition(
        self,
        information: float | None = None,
        mode: str | None = None,
        *,
        alpha: float | None = None,
    ) -> Partition:
        """The best partition at one grid point. Of two modes, the default is hierarchical."""
        if (information is None) == (alpha is None):
            raise TypeError("give either information or alpha; or use result.recommended")
        scale, value = ("information", information) if alpha is None else ("alpha", alpha)
        rows = self._found.landscape
        for row, tree in zip(rows, self._found.trees, strict=True):
            if mode in (None, row["mode"]) and math.isclose(row[scale], value or 0, abs_tol=1e-12):
                return Partition(
                    self._found.nodes, tree, {**row, "markov_time": self._found.markov_time}
                )
        raise ValueError(
            f"there is no {mode or 'grid'} point at {scale} {value}; this sweep has the modes "
            f"{sorted({row['mode'] for row in rows})} at {sorted({row[scale] for row in rows})}"
        )

    def save(
        self,
        directory: FilePath,
        output: str | Sequence[str] | None = None,
        side: Side | None = None,
    ) -> None:
        """Writes the command's output directory, which ``biflow.load`` reads.

        ``output`` adds formats such as 'csv' or 'graphml', and ``side`` lists one side only.
        """
        if self._origin is None:
            raise BiflowError(
                "this result is a copy, or of a sweep that was still running; "
                "save the one that biflow.sweep returns, or the last that biflow.watch yields"
            )
        folder = Path(file_argument(directory))
        self._origin.write(folder, output, side)
        _labels.write(self._found.nodes, folder)

    def report(self) -> Report:
        """The interactive report. As the last line of a cell, it shows in the notebook."""
        with tempfile.TemporaryDirectory(prefix="biflow-") as folder:
            self.save(folder)
            return Report(Path(folder, "report.html").read_text(encoding="utf-8"))

    def plot(self, ax: Any = None) -> Any:
        """Draws the landscape with matplotlib, and returns its axes."""
        assessment = self._found.assessment
        return _plot.landscape(self.landscape, assessment.null if assessment else None, ax)

    def _assessment(self) -> Assessment:
        if self._found.assessment is None:
            cure = "leave out no_assessment" if self.complete else "let it run to its end"
            raise ValueError(f"this sweep has no assessment; {cure}, or use result.partition()")
        return self._found.assessment

    def _summary(self) -> list[str]:
        nodes, assessment = self._found.nodes, self._found.assessment
        lines = [
            f"biflow: {len(nodes.left):,} left and {len(nodes.right):,} right nodes, "
            f"{len(self._found.landscape)} grid points"
            + ("." if self.complete else ", incomplete."),
            *self.notes,
        ]
        if assessment is None:
            return [*lines, "There is no assessment."]
        return [
            *lines,
            f"Structure: {self.structure}.",
            self.explanation,
            assessment.verdict["source"],
        ]

    def __repr__(self) -> str:
        return "\n".join(self._summary())

    def _repr_html_(self) -> str:
        parts = [f"<p>{html.escape(line)}</p>" for line in self._summary()]
        if self._found.assessment:
            parts.append(self.modules.to_html(index=False, max_rows=_MODULES_SHOWN, escape=True))
        return _BLOCK.format("".join(parts))

    def __reduce__(self) -> tuple[Any, ...]:
        # A server cannot travel with a pickle.
        return Result, (self._found, None)
