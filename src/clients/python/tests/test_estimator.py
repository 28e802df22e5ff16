import numpy as np
from scipy import linalg, sparse
from sklearn.utils.estimator_checks import parametrize_with_checks

import biflow


@parametrize_with_checks([biflow.Coclustering(information=0, mode="two-level", random_state=1)])
def test_scikit_learns_checks(estimator, check):
    check(estimator)


def test_finds_blocks_and_leaves_an_empty_row_out():
    matrix = linalg.block_diag(np.ones((9, 8)), np.ones((7, 6)), np.zeros((1, 0)))
    model = biflow.Coclustering(random_state=1).fit(sparse.csr_matrix(matrix))
    assert model.row_labels_.tolist() == [0] * 9 + [1] * 7 + [-1]
    assert model.column_labels_.tolist() == [0] * 8 + [1] * 6
    assert (model.structure_, model.n_clusters_) == ("clear", 2)
    assert model.get_submatrix(1, matrix).tolist() == np.ones((7, 6)).tolist()
