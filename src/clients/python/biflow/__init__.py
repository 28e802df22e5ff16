"""Communities in bipartite networks, with the bipartite map equation.

>>> result = biflow.sweep(links, quick=True)
>>> result.structure
'clear'
>>> result.recommended.to_dataframe()
"""

import pkgutil
from typing import TYPE_CHECKING

from ._command import BiflowError
from ._directory import load
from ._measures import Comparison, Score, compare, score
from ._partition import Partition
from ._private_server import shutdown
from ._result import Report, Result
from ._sweep import sweep, watch

__version__ = "0.1.0"
# Coclustering is left out so that "import *" works without scikit-learn.
__all__ = [
    "BiflowError",
    "Comparison",
    "Partition",
    "Report",
    "Result",
    "Score",
    "compare",
    "load",
    "score",
    "shutdown",
    "sweep",
    "watch",
]

# Stubs that a program has generated from the proto are in biflow.v1, and must stay in reach.
__path__ = pkgutil.extend_path(__path__, __name__)

if TYPE_CHECKING:
    from ._estimator import Coclustering as Coclustering
else:

    def __getattr__(name):
        if name != "Coclustering":
            raise AttributeError(f"module 'biflow' has no attribute {name!r}")
        from ._estimator import Coclustering

        return Coclustering
