import tracemalloc

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from conftest import SMALL
from scipy import io, sparse

import biflow

ONE_POINT = {"information": 0, "two_level": True, "trials": 1, "no_assessment": True}
LINKS = pd.DataFrame({"plant": [*"aabc"], "bee": [*"xyyz"], "visits": [1, 2, 3, 4]})
WEB = LINKS.pivot(index="plant", columns="bee", values="visits")


def modules(result):
    return result.partition(0.5).to_dataframe().sort_values("id")["leaf_module"].tolist()


def codelength(data, **options):
    return biflow.sweep(data, **ONE_POINT, **options).partition(0).codelength


@pytest.fixture(scope="module")
def web(example):
    counts = pd.crosstab(example["program"], example["library"])
    return counts.loc[example["program"].unique(), example["library"].unique()]


def as_networkx(web):
    graph = nx.Graph()
    graph.add_nodes_from(web.columns, bipartite=1)
    graph.add_nodes_from(web.index, bipartite=0)
    graph.add_edges_from((web.index[r], web.columns[c]) for r, c in np.argwhere(web.to_numpy()))
    return graph


def as_igraph(web):
    graph = igraph.Graph.from_networkx(as_networkx(web), "name")
    graph.vs["type"] = [side == 1 for side in graph.vs["bipartite"]]
    return graph


@pytest.mark.parametrize(
    "convert",
    [
        pd.DataFrame.copy,
        pd.DataFrame.reset_index,
        pd.DataFrame.to_numpy,
        lambda web: web.astype(pd.SparseDtype(int, 0)),
        lambda web: web.stack(),
        lambda web: sparse.csc_matrix(web.to_numpy()),
        lambda web: sparse.coo_array(web.to_numpy() > 0),
        as_networkx,
        as_igraph,
    ],
)
def test_every_form_of_a_network_gives_the_same_partition(web, result, convert):
    assert modules(biflow.sweep(convert(web), no_assessment=True, **SMALL)) == modules(result)


@pytest.mark.filterwarnings("ignore:Read .*numbers.csv")
def test_numbered_nodes_are_ordered_as_in_a_file(example, tmp_path):
    numbers = example.apply(lambda column: 1000 - 7 * pd.factorize(column)[0])
    numbers.to_csv(tmp_path / "numbers.csv", index=False)
    found = biflow.sweep(numbers, no_assessment=True, **SMALL)
    sides = {"left": "program", "right": "library"}
    from_file = biflow.sweep(tmp_path / "numbers.csv", no_assessment=True, **sides, **SMALL)
    assert modules(found) == modules(from_file)
    assert found.partition(0).to_dataframe()["node"].dtype == np.int64
    with pytest.raises(ValueError, match="side='left'"):
        found.partition(0).to_networkx()
    assert set(found.partition(0).modules(side="left")) == set(numbers["program"])


def test_a_large_sparse_matrix_is_never_dense_and_comes_back_in_pieces():
    size = 110_000
    matrix = sparse.identity(size, format="csr")
    tracemalloc.start()
    found = biflow.sweep(matrix, **ONE_POINT)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < size * size / 100
    partition = found.partition(0)
    assert partition.modules(side="left") == partition.modules(side="right")
    assert partition.num_top_modules == size
    assert biflow.score(matrix, partition).codelength == partition.codelength


def test_nodes_without_links_are_in_no_module(tmp_path):
    matrix = np.array([[1, 0, 0], [0, 0, 0], [0, 0, 2]])
    io.mmwrite(tmp_path / "matrix.mtx", sparse.coo_matrix(matrix), symmetry="general")
    found = biflow.sweep(matrix, **ONE_POINT).partition(0)
    assert found.to_networkx(side="left") == [{2}, {0}, {1}]
    assert found.codelength == codelength(tmp_path / "matrix.mtx")


def test_reading_options():
    plain = codelength(LINKS[["plant", "bee"]])
    weighted = codelength(LINKS)
    assert plain != weighted
    wide = LINKS.assign(site="s", year=2020)
    assert codelength(wide, left="plant", right="bee", weight="visits") == weighted
    assert codelength(wide, ignore_columns=["site"], weight="none") == plain
    assert codelength(pd.concat([LINKS, LINKS[:1].assign(visits=-1)]), unweighted=True) == plain
    assert (
        codelength(pd.concat([LINKS, LINKS[:1].assign(bee=None)]), skip_incomplete=True) == weighted
    )
    graph = nx.from_pandas_edgelist(LINKS, "plant", "bee", "visits")
    assert codelength(graph, left=set("abc"), weight="visits") == weighted
    largest = biflow.sweep(LINKS, largest_component=True, **ONE_POINT)
    assert set(largest.partition(0).modules()) == set("abxy")


@pytest.mark.parametrize(
    ("data", "cure"),
    [
        (LINKS.assign(visits=[1, -2, 3, 4]), "between 'a' and 'y' is -2; .* not negative"),
        (LINKS.assign(visits=[1, None, 3, 4]), "between 'a' and 'y' is missing; fill"),
        (LINKS.assign(visits=pd.array([1, None, 3, 4], dtype="Int64")), "is missing"),
        (LINKS.assign(weight=["1", "many", "3", "4"])[["plant", "bee", "weight"]], "real numbers"),
        (LINKS.assign(bee=["x", None, "y", "z"]), "empty in row 1; .*skip_incomplete"),
        (LINKS.assign(visits=0), "at least one link"),
        (LINKS.assign(year=2020), "choose with weight="),
        (LINKS.assign(site="s"), "left= and right="),
        (LINKS[:0], "the table is empty"),
        (pd.DataFrame(), "the table is empty"),
        (pd.DataFrame(np.ones((5, 4)), columns=[*"abcd"]), "links or a matrix"),
        (WEB, r"between 'b' and 'x' is missing; .*fillna\(0\)"),
        (WEB.fillna(0).set_axis([*"aab"]), "several rows have the label 'a'; rename"),
        (WEB.fillna(0).set_axis([*"xxy"], axis=1), "several columns have the label 'x'"),
        (np.array([[1, np.inf]]), "is inf"),
        (np.ma.array([[1, 2]], mask=[[0, 1]]), "is missing"),
        (np.array([[1j]]), "real numbers"),
        (np.ones(3), "biadjacency"),
        (sparse.csr_matrix([[1, -1]]), "between 0 and 1 is -1"),
        (sparse.csr_matrix((2, 2)), "the matrix is empty"),
        (nx.path_graph(3), "node 0 has no value for 'bipartite'.* 0 on the left"),
        (nx.Graph(), "the graph is empty"),
        (igraph.Graph.Ring(4), "no value for 'type'"),
        (igraph.Graph([(0, 1)], vertex_attrs={"type": [0, 0]}), "within one side"),
        (igraph.Graph([(0, 1)], vertex_attrs={"type": [0, 1], "name": [*"aa"]}), "its own name"),
    ],
)
def test_bad_data_gets_its_cure(data, cure):
    with pytest.raises(ValueError, match=cure):
        biflow.sweep(data)


@pytest.mark.parametrize(
    ("options", "error", "cure"),
    [
        ({"trails": 3}, TypeError, "did you mean trials"),
        ({"trials": 2.5}, TypeError, "a whole number"),
        ({"sheet": 2}, TypeError, "does not apply to a DataFrame"),
        ({"trials": 0}, ValueError, "^trials is 0; give 1 or more"),
        ({"information": 2}, ValueError, "from 0 to 1"),
        ({"information": []}, ValueError, "from 0 to 1"),
        ({"information": 0, "alpha": 0}, ValueError, "only one"),
        ({"mode": "flat"}, ValueError, "'two-level'"),
        ({"null_copies": 5}, ValueError, "add null="),
        ({"time_limit": "soon"}, ValueError, "such as '10m'"),
        ({"left": "tree", "right": "bee"}, ValueError, "one of the columns 'plant'"),
        ({"output": "csv"}, ValueError, "add out="),
        ({"server": "no port"}, ValueError, "HOST:PORT"),
    ],
)
def test_a_bad_option_gets_its_cure(options, error, cure):
    with pytest.raises(error, match=cure):
        biflow.sweep(LINKS, **options)


def test_a_file_gets_the_readers_errors_and_remarks(tmp_path):
    file = tmp_path / "-$(odd) 'é'.csv"
    with pytest.raises(FileNotFoundError):
        biflow.sweep(file)
    LINKS.assign(count=[7, 8, 7, 8]).to_csv(file, index=False)
    with pytest.raises(ValueError, match="--weight is the keyword weight"):
        biflow.sweep(file)
    with pytest.warns(UserWarning, match="only the largest component"):
        found = biflow.sweep(file, weight="visits", largest_component=True, **ONE_POINT)
    assert set(found.partition(0).modules()) == set("abxy")
