"""A network as Python holds it: the user's labels, and links between their positions."""

from __future__ import annotations

import dataclasses
import itertools
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
import numpy.typing as npt
import pandas as pd

from . import _proto
from ._options import Side, choose
from ._proto import Message

Ints: TypeAlias = npt.NDArray[np.integer[Any]]
Floats: TypeAlias = npt.NDArray[np.float64]

# Both keep a message far below the API's 4 MiB.
_LINKS_IN_PIECE = 100_000
_CHARACTERS_IN_PIECE = 400_000


@dataclass(frozen=True, eq=False)
class Nodes:
    """The nodes in the API's order: the left side, then the right."""

    left: Sequence[Hashable]
    right: Sequence[Hashable]
    titles: tuple[str, str] = ("left", "right")
    given_ids: Ints | None = None

    def __len__(self) -> int:
        return len(self.left) + len(self.right)

    @cached_property
    def labels(self) -> list[Hashable]:
        return [*self.left, *self.right]

    @cached_property
    def ids(self) -> Ints:
        """The numbers that stand for the nodes in biflow's files."""
        return np.arange(1, len(self) + 1) if self.given_ids is None else self.given_ids

    @cached_property
    def sides(self) -> list[str]:
        return ["left"] * len(self.left) + ["right"] * len(self.right)

    def on(self, side: Side | None) -> slice:
        cut = len(self.left)
        sides = {None: slice(None), "left": slice(cut), "right": slice(cut, None)}
        chosen: slice = choose("side", side, sides)
        return chosen

    def table(self) -> pd.DataFrame:
        labels = pd.Series(self.labels, dtype=object)
        if len(set(map(type, self.labels))) == 1:
            labels = labels.infer_objects()
        return pd.DataFrame({"node": labels, "id": self.ids, "side": self.sides})


@dataclass(frozen=True, eq=False)
class Network:
    nodes: Nodes
    left_ends: Ints
    right_ends: Ints
    weights: Floats
    source: str
    notes: Sequence[str] = ()

    def checked(self) -> Network:
        """Refuses what the server would, but in the user's labels."""
        bad = np.flatnonzero(~np.isfinite(self.weights) | (self.weights < 0))
        if len(bad):
            weight = self.weights[bad[0]]
            if np.isnan(weight):
                fault = "is missing; fill it in, as with fillna(0) where there is no link"
            else:
                fault = (
                    f"is {weight:g}; weights must be finite and not negative, so mend or drop it"
                )
            left = self.nodes.left[self.left_ends[bad[0]]]
            right = self.nodes.right[self.right_ends[bad[0]]]
            raise ValueError(f"the weight between {left!r} and {right!r} {fault}")
        if not self.weights.any():
            raise ValueError(
                f"the {self.source} is empty; give at least one link of positive weight"
            )
        return self

    def unweighted(self) -> Network:
        """With weight 1 for every pair that has a link, be it repeated or negative."""
        present = self.weights != 0
        pairs = self.left_ends[present].astype(np.int64) << 32 | self.right_ends[present]
        distinct = np.unique(pairs)
        return dataclasses.replace(
            self,
            left_ends=distinct >> 32,
            right_ends=distinct & 0xFFFFFFFF,
            weights=np.ones(len(distinct)),
        )

    def upload_requests(self) -> Iterator[Message]:
        for side, title in zip(("left", "right"), self.nodes.titles, strict=True):
            for nodes in self._node_pieces(side):
                yield _request({side: {"title": text_of(title), **nodes}})
        weighted = (self.weights != 1).any()
        for start in range(0, len(self.weights), _LINKS_IN_PIECE):
            run = slice(start, start + _LINKS_IN_PIECE)
            links = {
                "left": self.left_ends[run].tolist(),
                "right": self.right_ends[run].tolist(),
                "weights": self.weights[run].tolist() if weighted else [],
            }
            yield _request({"numbered_links": links})
        yield _proto.message("UploadNetworkRequest", last=True)

    def _node_pieces(self, side: Any) -> Iterator[dict[str, object]]:
        on_side = self.nodes.on(side)
        ids = self.nodes.ids[on_side].tolist()
        names = [text_of(label) for label in self.nodes.labels[on_side]]
        # A node takes some bytes beside its name.
        piece_of = np.cumsum([len(name) + 4 for name in names]) // _CHARACTERS_IN_PIECE
        cuts = [0, *(np.flatnonzero(np.diff(piece_of)) + 1).tolist(), len(names)]
        for start, end in itertools.pairwise(cuts):
            yield {"names": names[start:end], "ids": ids[start:end]}


def text_of(label: object) -> str:
    """A label as a name in biflow's files."""
    return str(label).encode(errors="replace").decode()


def refuse_repeats(labels: Sequence[Hashable], kind: str, cure: str) -> None:
    seen: set[Hashable] = set()
    for label in labels:
        if label in seen:
            raise ValueError(f"several {kind} have the label {label!r}; {cure}")
        seen.add(label)


def as_weights(values: Any, place: str) -> Floats:
    """Numbers, with NaN for a missing one."""
    try:
        column = pd.to_numeric(pd.Series(values, dtype=None if len(values) else float))
        if column.dtype.kind not in "biuf":
            raise TypeError(f"their type is {column.dtype}")
    except (TypeError, ValueError) as error:
        raise ValueError(f"the weights in {place} must be real numbers ({error})") from None
    weights: Floats = column.to_numpy(dtype=np.float64, na_value=np.nan)
    return weights


def _request(piece: dict[str, object]) -> Message:
    return _proto.message("UploadNetworkRequest", piece=piece)
