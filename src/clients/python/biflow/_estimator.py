"""biflow as a scikit-learn estimator."""

from __future__ import annotations

import numbers
from collections.abc import Iterable
from typing import Any

import numpy as np
import numpy.typing as npt

from ._sweep import sweep

try:
    from sklearn.base import BaseEstimator, BiclusterMixin
    from sklearn.utils import check_random_state, validation
except ImportError:
    raise ImportError("Coclustering needs scikit-learn; pip install scikit-learn") from None


class Coclustering(BiclusterMixin, BaseEstimator):  # type: ignore[misc]
    """Clusters the rows and columns of a matrix together, and chooses the number of clusters.

    The parameters are those of ``biflow.sweep``, and a whole ``random_state`` is its seed.

    Attributes
    ----------
    row_labels_, column_labels_ : ndarray
        Each row's and column's recommended module, from 0; -1 for one that is all zeros.
    rows_, columns_ : ndarray of bool
        For each cluster, whether it holds each row or column.
    n_clusters_ : int
    structure_ : str
        'clear', 'weak' or 'none'. With 'none' there is one cluster.
    result_ : biflow.Result
    """

    def __init__(
        self,
        *,
        quick: bool = True,
        information: float | Iterable[float] | None = None,
        mode: str = "both",
        trials: int | None = None,
        markov_time: float = 1.0,
        min_module_size: int = 1,
        server: str | None = None,
        random_state: int | np.random.RandomState | None = None,
    ) -> None:
        self.quick = quick
        self.information = information
        self.mode = mode
        self.trials = trials
        self.markov_time = markov_time
        self.min_module_size = min_module_size
        self.server = server
        self.random_state = random_state

    def fit(self, X: Any, y: object = None) -> Coclustering:
        """Takes a dense or sparse matrix of weights that are not negative. ``y`` is not used."""
        validate = getattr(validation, "validate_data", None) or type(self)._validate_data
        matrix = validate(self, X, accept_sparse="csr", dtype=np.float64)
        validation.check_non_negative(matrix, "Coclustering.fit")
        options = self.get_params()
        seed = options.pop("random_state")
        if not isinstance(seed, numbers.Integral):
            seed = check_random_state(seed).randint(2**31 - 1)
        result = sweep(matrix, seed=int(seed), quiet=True, **options)
        if result.structure is None:
            # Only an interrupt leaves this sweep without an assessment, and so without labels.
            raise KeyboardInterrupt
        labels = result.recommended._tree.groups(1) - 1
        self.row_labels_, self.column_labels_ = np.split(labels, [matrix.shape[0]])
        self.n_clusters_ = int(labels.max()) + 1
        self.structure_ = result.structure
        self.result_ = result
        return self

    # Made on demand, since thousands of clusters of a sparse matrix would fill the memory.
    @property
    def rows_(self) -> npt.NDArray[np.bool_]:
        return np.equal.outer(np.arange(self.n_clusters_), self.row_labels_)

    @property
    def columns_(self) -> npt.NDArray[np.bool_]:
        return np.equal.outer(np.arange(self.n_clusters_), self.column_labels_)

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.sparse = tags.input_tags.positive_only = True
        return tags

    def _more_tags(self) -> dict[str, bool]:
        """The same, for scikit-learn before 1.6."""
        return {"requires_positive_X": True}
