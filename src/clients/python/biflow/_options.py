"""The keywords of the public functions. They are the command's flags, with underscores."""

from __future__ import annotations

import datetime
import difflib
import numbers
import operator
import os
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from typing import Any, Literal, TypeAlias, TypedDict

import pandas as pd

from . import _proto
from ._proto import Message

FilePath: TypeAlias = str | os.PathLike[str]
Side: TypeAlias = Literal["left", "right"]


class ReadOptions(TypedDict, total=False):
    format: str | None
    left: Hashable | Collection[Hashable]
    right: Hashable
    weight: Hashable
    unweighted: bool
    largest_component: bool
    skip_incomplete: bool
    ignore_columns: Sequence[Hashable] | None
    # The rest is for files alone.
    sheet: str | int | None
    header: bool | str | None
    skip: int | None
    delimiter: str | None
    decimal: str | None
    encoding: str | None
    split: str | None
    keep_na: bool
    one_id_space: bool
    group_names: bool


class ServerOptions(TypedDict, total=False):
    server: str | None
    tls: bool
    tls_ca: FilePath | None
    insecure: bool
    token: str | None
    workers: int | None


class ScoreOptions(ReadOptions, ServerOptions, total=False):
    pass


class SweepOptions(ReadOptions, ServerOptions, total=False):
    quick: bool
    information: float | Iterable[float] | None
    alpha: float | Iterable[float] | None
    mode: str | None
    two_level: bool
    trials: int | None
    seed: int | None
    independent: bool
    time_limit: float | str | datetime.timedelta | None
    refine: int | None
    markov_time: float | None
    no_assessment: bool
    min_module_size: int | None
    null: str | None
    null_copies: int | None
    out: FilePath | None
    output: str | Sequence[str] | None
    side: Side | None
    quiet: bool


_MODES = {"both": [], "hierarchical": ["HIERARCHICAL"], "two-level": ["TWO_LEVEL"]}
_NULL_MODELS = {
    "degrees": "DEGREES",
    "strengths": "STRENGTHS",
    "shuffled-weights": "SHUFFLED_WEIGHTS",
}
_WHOLE_FIELDS = {
    "trials": "trials",
    "seed": "seed",
    "refine": "refinement_rounds",
    "min_module_size": "min_module_size",
    "null_copies": "null_copies",
}


def refuse_unknown(options: Mapping[str, object], known: Any) -> None:
    for name in options.keys() - known.__annotations__.keys():
        near = difflib.get_close_matches(name, known.__annotations__, n=1)
        cure = f"did you mean {near[0]}?" if near else "help(biflow.sweep) lists the options"
        raise TypeError(f"there is no option {name}; {cure}")


def given(options: Mapping[str, object], kind: Any) -> dict[str, Any]:
    """The options of one kind that are set."""
    return {
        name: value
        for name, value in options.items()
        if name in kind.__annotations__
        and value is not None
        and (value is not False or name == "header")
    }


def settings(options: SweepOptions) -> Message:
    """A SweepSettings message. The server fills in the defaults and checks the ranges."""
    chosen = given(options, SweepOptions)
    if "information" in chosen and "alpha" in chosen:
        raise ValueError("information and alpha set the same grid; give only one")
    if "null_copies" in chosen and "null" not in chosen:
        raise ValueError("null_copies needs a null model; add null='degrees', say")
    mode = chosen.get("mode", "two-level" if chosen.get("two_level") else "both")
    if chosen.get("two_level") and mode != "two-level":
        raise ValueError(f"two_level contradicts mode={mode!r}; give only one")
    message = _proto.message(
        "SweepSettings",
        information=_grid("information", chosen.get("information")),
        alpha=_grid("alpha", chosen.get("alpha")),
        modes=choose("mode", mode, _MODES),
        quick=bool(chosen.get("quick")),
        independent=bool(chosen.get("independent")),
        assessment=not chosen.get("no_assessment"),
        markov_time=chosen.get("markov_time"),
        null_model=choose("null", chosen["null"], _NULL_MODELS) if "null" in chosen else None,
    )
    for name, field in _WHOLE_FIELDS.items():
        if name in chosen:
            if not isinstance(chosen[name], numbers.Integral):
                raise TypeError(f"{name} is {chosen[name]!r}; give a whole number")
            setattr(message, field, operator.index(chosen[name]))
    if "time_limit" in chosen:
        message.time_limit.FromTimedelta(_duration(chosen["time_limit"]))
    return message


def choose(name: str, value: object, choices: Mapping[Any, Any]) -> Any:
    if value not in choices:
        raise ValueError(f"{name} is {value!r}; give one of {', '.join(map(repr, choices))}")
    return choices[value]


def _grid(name: str, values: Any) -> list[float]:
    if values is None:
        return []
    grid = list(values) if pd.api.types.is_list_like(values) else [values]
    if not grid or not all(isinstance(value, numbers.Real) for value in grid):
        raise ValueError(f"{name} is {values!r}; give a number from 0 to 1, or a list of them")
    # numpy.linspace gives 0.15000000000000002 where the command's 0:1:0.05 has 0.15.
    return [float(f"{float(value):.15g}") for value in grid]


def _duration(limit: Any) -> Any:
    try:
        span = (
            pd.Timedelta(seconds=limit) if isinstance(limit, numbers.Real) else pd.Timedelta(limit)
        )
        if span >= pd.Timedelta(milliseconds=1):
            return span.to_pytimedelta()
    except (ValueError, OverflowError):
        pass
    raise ValueError(f"time_limit is {limit!r}; give seconds above zero, or text such as '10m'")
