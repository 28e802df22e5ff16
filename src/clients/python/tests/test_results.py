import io
import json
import pickle
from html.parser import HTMLParser

import igraph
import networkx as nx
import pandas as pd
import pytest
from conftest import EXAMPLE, SMALL
from matplotlib.figure import Figure
from pandas.testing import assert_frame_equal

import biflow

ODD_NAMES = [
    'say "hi"',
    "it's",
    "Åsa é e\u0301 🐝",
    "two\nlines\r\n",
    "$(touch x); `id` | & $a$",
    "<script>alert(1)</script>",
    '"></iframe><img src=x onerror=alert(1)>',
    "=1+1",
    " NA ",
    "",
]


def same(table, expected):
    assert_frame_equal(table, expected, check_dtype=False, check_exact=True)


def read(file):
    return pd.read_csv(file, float_precision="round_trip")


def by_id(table):
    return table.sort_values("id", ignore_index=True)


@pytest.fixture(params=["swept", "loaded"])
def either(request, result, command_out):
    return result if request.param == "swept" else biflow.load(command_out)


@pytest.mark.parametrize("name", ["landscape", "modules", "candidates", "null"])
def test_tables_equal_the_commands_files(either, command_out, name):
    same(getattr(either, name), read(command_out / f"{name}.csv"))


def test_the_verdict_and_the_recommended_partition_equal_the_commands(either, command_out):
    verdict = json.loads((command_out / "assessment.json").read_text())
    same(either.verdict, pd.json_normalize(verdict))
    assert (either.structure, either.complete) == (verdict["structure"], True)
    same(either.recommended.to_dataframe(), read(command_out / "recommended.csv"))


def test_every_grid_point_equals_the_commands(either, command_out):
    assert len(either.landscape) == 4
    for row in either.landscape.itertuples():
        partition = either.partition(information=row.information, mode=row.mode)
        expected = by_id(read(command_out / row.tree.replace(".tree", ".csv")))
        table = partition.to_dataframe()
        assert table.fillna(0).to_dict("list") == expected[table.columns].fillna(0).to_dict("list")
        assert partition.codelength == row.codelength
        assert partition.num_top_modules == row.top_modules
        assert partition.num_leaf_modules == row.leaf_modules


def test_a_path_saves_the_commands_bytes(command_out, tmp_path):
    biflow.sweep(EXAMPLE, null="degrees", null_copies=3, out=tmp_path, output="csv", **SMALL)
    files = [*command_out.glob("*.csv"), *command_out.glob("partitions/*")]
    assert len(files) > 10
    for file in files:
        assert (tmp_path / file.relative_to(command_out)).read_bytes() == file.read_bytes()


def test_the_tree_column_names_the_saved_files(example, tmp_path):
    grid = [0, 1e-7, 0.1, 0.125, 0.5, 0.9]
    found = biflow.sweep(example, alpha=grid, two_level=True, trials=1, no_assessment=True)
    found.save(tmp_path)
    same(found.landscape, read(tmp_path / "landscape.csv"))
    (tmp_path / "labels.json").unlink()
    loaded = biflow.load(tmp_path)
    assert loaded.structure is None
    assert loaded.partition(alpha=0.1).modules() == found.partition(alpha=0.1).modules()
    with pytest.raises(ValueError, match="leave out no_assessment"):
        _ = loaded.recommended


def test_a_deeper_level_divides_the_one_above(result):
    partition = result.partition(0, "hierarchical")
    table = partition.to_dataframe().set_index("node")
    assert "module_2" in table
    assert partition.modules(1) == table["module_1"].to_dict()
    assert partition.modules(-1) == partition.modules(99) == table["leaf_module"].to_dict()


def test_converts_to_networkx_and_igraph(result, example):
    graph = nx.from_pandas_edgelist(example, "program", "library")
    graph.add_node("stranger")
    communities = result.recommended.to_networkx()
    assert nx.community.is_partition(graph, [*communities, {"stranger"}])
    clustering = result.recommended.to_igraph(igraph.Graph.from_networkx(graph, "name"))
    assert [set(clustering.graph.vs[each]["name"]) for each in clustering] == [
        *communities,
        {"stranger"},
    ]


def test_plots_the_landscape(result):
    axes = result.plot(Figure().subplots())
    axes.figure.savefig(io.BytesIO(), format="png")
    drawn = [height for line in axes.lines[:2] for height in line.get_ydata()]
    assert drawn == result.landscape["extra_compression"].tolist()
    assert len(axes.collections) == 1


def test_a_pickle_keeps_the_tables_and_says_that_it_cannot_save(result, tmp_path):
    copy = pickle.loads(pickle.dumps(result))
    same(copy.recommended.to_dataframe(), result.recommended.to_dataframe())
    with pytest.raises(biflow.BiflowError, match="is a copy"):
        copy.save(tmp_path)


def test_a_loaded_result_can_be_copied(command_out, tmp_path):
    biflow.load(command_out).save(tmp_path / "copy")
    assert biflow.load(tmp_path / "copy").report().html == (command_out / "report.html").read_text()
    with pytest.raises(FileNotFoundError, match=r"no run\.json"):
        biflow.load(tmp_path)


def test_an_absent_grid_point_lists_the_others(result):
    with pytest.raises(ValueError, match=r"at \[0\.0, 0\.5\]"):
        result.partition(0.3)


def tags_of(markup):
    tags = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes)))
    parser.feed(markup)
    return tags


def test_odd_names_come_back_unchanged_and_stay_text(tmp_path):
    others = [7, 2.5, ("a", 1), True, *"uvwxyz"]
    links = pd.DataFrame({"<i>name": ODD_NAMES, "other": pd.Series(others, dtype=object)})
    found = biflow.sweep(links, out=tmp_path, **SMALL)
    for each in (found, biflow.load(tmp_path)):
        labels = by_id(each.recommended.to_dataframe())["node"].tolist()
        assert [(type(label), label) for label in labels] == [
            (type(label), label) for label in [*ODD_NAMES, *others]
        ]
    table_tags = {"div", "p", "table", "thead", "tbody", "tr", "th", "td"}
    assert {tag for tag, _ in tags_of(found._repr_html_())} == table_tags
    report = biflow.load(tmp_path).report()
    _, (tag, attributes) = tags_of(report._repr_html_())
    assert (tag, attributes["srcdoc"]) == ("iframe", report.html)
    assert "allow-same-origin" not in attributes["sandbox"]
