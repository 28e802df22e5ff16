"""Prints what the package promises, a line each, for the compatibility record."""

import dataclasses
import inspect

import biflow
from biflow import _options

KEYWORDS = {
    "sweep": _options.SweepOptions,
    "watch": _options.SweepOptions,
    "score": _options.ScoreOptions,
    "compare": _options.ServerOptions,
}


def parameters(name, function):
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        default = "" if parameter.default is parameter.empty else f" = {parameter.default!r}"
        if parameter.kind is parameter.VAR_KEYWORD:
            yield from (f"{name} keyword {key}" for key in KEYWORDS[name].__annotations__)
        elif parameter.kind is parameter.KEYWORD_ONLY:
            yield f"{name} keyword {parameter.name}{default}"
        elif parameter.name != "self":
            yield f"{name} argument {place} {parameter.name}{default}"


def members(name, kind):
    if dataclasses.is_dataclass(kind):
        yield from (f"{name}.{field.name}" for field in dataclasses.fields(kind))
    for member, value in vars(kind).items():
        if not member.startswith("_"):
            yield f"{name}.{member}"
            if inspect.isfunction(value):
                yield from parameters(f"{name}.{member}", value)


def promises():
    for name in [*biflow.__all__, "Coclustering"]:
        value = getattr(biflow, name)
        yield name
        yield from (members if inspect.isclass(value) else parameters)(name, value)
    yield from parameters("Coclustering", biflow.Coclustering)
    fitted = biflow.Coclustering(information=0).fit([[1.0]])
    yield from (f"Coclustering.{name}" for name in vars(fitted) if name.endswith("_"))


print("\n".join(promises()))
