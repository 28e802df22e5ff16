"""A bar on standard error, for a terminal or a notebook."""

from __future__ import annotations

import sys

from ._proto import Message, label, optional

_WIDTH = 20
# A sweep that ends sooner shows nothing.
_QUIET_SECONDS = 0.5


class Progress:
    def __init__(self, quiet: bool) -> None:
        watched = "ipykernel" in sys.modules or bool(sys.stderr and sys.stderr.isatty())
        self._shown = watched and not quiet
        self._drawn = ""

    def show(self, sweep: Message) -> None:
        spent = sweep.search_seconds + sweep.assessment_seconds
        if spent < _QUIET_SECONDS and not sweep.message:
            return
        left = optional(sweep, "seconds_left")
        share = spent / (spent + left) if left is not None and spent else 0
        parts = [f"{share:4.0%} {label(sweep, 'state')}", sweep.message]
        if left is not None:
            parts.append(
                f"about {left:.0f} s left" if left < 90 else f"about {left / 60:.0f} min left"
            )
        self._draw(f"[{'#' * int(share * _WIDTH):-<{_WIDTH}}] " + ", ".join(filter(None, parts)))

    def erase(self) -> None:
        self._draw("")

    def _draw(self, line: str) -> None:
        if self._shown and line != self._drawn:
            padded = line.ljust(len(self._drawn))
            print(f"\r{padded}", end="" if line else "\r", file=sys.stderr, flush=True)
            self._drawn = line
