"""The landscape, in the report's colours and line styles."""

from __future__ import annotations

from typing import Any

import pandas as pd

_COMPRESSION, _SIZE, _NULL = "#0072b2", "#d55e00", "#888888"
_STYLES = {"hierarchical": "-", "two-level": "--"}


def landscape(table: pd.DataFrame, null: pd.DataFrame | None, ax: Any) -> Any:
    try:
        from matplotlib import pyplot, ticker
    except ImportError:
        raise ImportError("plot needs matplotlib; pip install matplotlib") from None
    if ax is None:
        ax = pyplot.subplots(layout="constrained")[1]
    sizes = ax.twinx()
    for mode, rows in table.groupby("mode"):
        style = {"linestyle": _STYLES[mode], "marker": "."}
        scale = rows["information"].to_numpy()
        ax.plot(
            scale, rows["extra_compression"].to_numpy(), color=_COMPRESSION, label=mode, **style
        )
        sizes.plot(scale, rows["effective_module_size"].to_numpy(), color=_SIZE, **style)
    if null is not None:
        rows = null[null["mode"] == null["mode"].iloc[0]]
        mean, spread = rows["null_mean"], 2 * rows["null_standard_deviation"]
        label = f"{rows['model'].iloc[0]} copies, ± 2 sd"
        ax.fill_between(
            rows["information"], mean - spread, mean + spread, color=_NULL, alpha=0.3, label=label
        )
        # The test has its own search, and under degrees no weights, so this is not the blue curve.
        tested = rows[["information", "extra_compression"]].to_numpy().T
        ax.plot(*tested, ":", color=_NULL, label="the network, as tested")
    ax.set_xlabel("node-type information I (bits)")
    ax.set_ylabel("extra compression (bits)", color=_COMPRESSION)
    sizes.set_ylabel("effective module size (nodes)", color=_SIZE)
    sizes.set_yscale("log")
    sizes.yaxis.set_major_formatter("{x:g}")
    sizes.yaxis.set_minor_formatter(ticker.LogFormatter())
    ax.legend(frameon=False, loc="lower center", bbox_to_anchor=(0.5, 1), ncol=2)
    return ax
