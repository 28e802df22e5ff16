import pandas as pd
import pytest
from conftest import EXAMPLE
from sklearn.metrics import adjusted_mutual_info_score

import biflow


def test_a_partition_is_scored_at_its_own_scale(example):
    found = biflow.sweep(example, information=0.5, markov_time=2, trials=1, no_assessment=True)
    partition = found.partition(0.5)
    assert biflow.score(example, partition).codelength == partition.codelength
    assert biflow.score(example[::-1], partition).codelength == pytest.approx(partition.codelength)
    assert biflow.score(example, partition, information=0.5).codelength < partition.codelength


def test_every_form_of_a_partition_gets_the_same_score(example, result, command_out):
    recommended = result.recommended
    expected = biflow.score(EXAMPLE, command_out / "recommended.tree", information=0)
    assert expected.barber_modularity == result.verdict["barber_modularity"][0]
    for form in (
        recommended,
        recommended.modules(),
        pd.Series(recommended.modules()).astype(str),
        recommended.to_networkx(),
        recommended.to_dataframe(),
        command_out / "recommended.csv",
    ):
        assert vars(biflow.score(example, form, information=0)) == pytest.approx(vars(expected))


def test_compares_as_scikit_learn_does(result, command_out):
    fine, coarse = result.partition(0.5, "two-level"), result.recommended
    expected = adjusted_mutual_info_score([*fine.modules().values()], [*coarse.modules().values()])
    assert 0 < expected < 1
    comparison = biflow.compare(fine, coarse.to_networkx())
    assert comparison.ami == pytest.approx(expected)
    assert len(comparison.matches) == fine.num_top_modules
    from_file = biflow.compare(fine, command_out / "recommended.tree")
    assert from_file.ami == pytest.approx(expected)
    assert list(from_file.matches) == list(comparison.matches)


def test_known_groups_of_one_side_keep_their_names(result):
    known = {
        node: f"group {module}" for node, module in result.recommended.modules(1, "left").items()
    }
    with pytest.raises(ValueError, match="shared_nodes=True"):
        biflow.compare(known, result.recommended)
    comparison = biflow.compare(known, result.recommended, shared_nodes=True)
    assert comparison.ami == 1
    assert all(row.module == f"group {row.other_module}" for row in comparison.matches.itertuples())


def test_mistakes_get_their_cure(example, result):
    with pytest.raises(ValueError, match="information=0"):
        biflow.score(example, result.recommended)
    with pytest.raises(ValueError, match="lacks the right node"):
        biflow.score(example, result.recommended.modules(side="left"), information=0)
    with pytest.raises(ValueError, match="list each node once"):
        biflow.compare([{"a", "b"}, {"a"}], {"a": 1, "b": 1})
    with pytest.raises(TypeError, match=r"result\.recommended"):
        biflow.compare(result, result)
