"""Saves the invented visits.csv with the real programs. Run it here, with LibreOffice installed."""

import datetime
import decimal
import subprocess
import tempfile
import uuid
from pathlib import Path

import biom
import duckdb
import igraph
import networkx
import pandas
import polars
import pyarrow
import pyarrow.parquet

links = pandas.read_csv("visits.csv", dtype={"plant": object, "bee": object})
matrix = links.pivot(index="plant", columns="bee", values="visits")
same = Path("same")
other = Path("other")


def graphs() -> None:
    graph = networkx.Graph()
    graph.add_nodes_from(links.bee, bipartite=1, position={"x": 1.5, "y": float("nan")})
    graph.add_nodes_from(links.plant, bipartite=0)
    graph.add_weighted_edges_from(links.itertuples(index=False))
    networkx.write_gml(graph, same / "networkx.gml")
    for _, attributes in graph.nodes(data=True):
        attributes.pop("position", None)
    networkx.write_gexf(graph, same / "networkx.gexf")
    named = igraph.Graph.TupleList(links.itertuples(index=False), weights=True)
    named.vs["type"] = [name in set(links.bee) for name in named.vs["name"]]
    named.write_gml(str(same / "igraph.gml"))
    table = biom.Table(matrix.fillna(0).values, matrix.index, matrix.columns)
    (same / "biom-format.biom").write_text(table.to_json("biom-format"))


def parquet() -> None:
    table = pyarrow.table(links.to_dict("list"))

    def save(name: str, data: pyarrow.Table = table, folder: Path = same, **options: object) -> None:
        pyarrow.parquet.write_table(
            data, folder / f"{name}.parquet", store_schema=False, write_statistics=False, **options
        )

    pages = {"data_page_size": 32, "write_batch_size": 8}
    save("gzip-groups", compression="gzip", row_group_size=17, write_page_checksum=True)
    save("zstd-v2-pages", compression="zstd", data_page_version="2.0", **pages)
    save("lz4-plain", compression="lz4", use_dictionary=False, **pages)
    save("dictionary-outgrown", dictionary_pagesize_limit=16, **pages)
    save(
        "deltas",
        compression="none",
        use_dictionary=False,
        column_encoding={
            "plant": "DELTA_BYTE_ARRAY",
            "bee": "DELTA_LENGTH_BYTE_ARRAY",
            "visits": "DELTA_BINARY_PACKED",
        },
    )
    fields = [("plant", "string"), ("bee", "string"), ("visits", "float32")]
    save(
        "split-required",
        table.cast(pyarrow.schema([pyarrow.field(*field, nullable=False) for field in fields])),
        use_dictionary=["plant"],
        use_byte_stream_split=["visits"],
    )
    matrix.to_parquet(same / "pandas-matrix-nulls.parquet")
    links.sample(frac=1, random_state=1).to_parquet(same / "pandas-shuffled.parquet")
    links.to_parquet(same / "fastparquet.parquet", engine="fastparquet", row_group_offsets=20)
    polars.from_pandas(links).write_parquet(same / "polars.parquet")
    duckdb.sql(
        "copy (select plant, bee, visits::decimal(20, 2) as visits from links)"
        " to 'same/duckdb.parquet' (parquet_version v2)"
    )
    save("brotli", folder=other, compression="brotli")
    moment = datetime.datetime(1969, 5, 6, 7, 8, 9)
    values = {
        "flag": pyarrow.array([True, None]),
        "negative": pyarrow.array([-5, None], "int8"),
        "unsigned": pyarrow.array([4_000_000_000, None], "uint32"),
        "float": pyarrow.array([0.1, None], "float32"),
        "half": pyarrow.array([-1.5, None], "float32").cast("float16"),
        "decimal": pyarrow.array([decimal.Decimal("-12.50"), None]),
        "day": pyarrow.array([moment.date(), None]),
        "time": pyarrow.array([moment.time(), None]),
        "moment": pyarrow.array([moment, None], pyarrow.timestamp("ns")),
        "uuid": pyarrow.array([uuid.UUID(int=0xAB << 120 | 1).bytes, None], pyarrow.uuid()),
        "binary": pyarrow.array([b"\xff\x00", None]),
        "list": pyarrow.array([["a", None, "b"], []]),
        "point": pyarrow.array([{"x": 1, "tags": [2, 3]}, None]),
    }
    save("types", pyarrow.table(values), other, data_page_version="2.0")
    save("int96", pyarrow.table({"moment": [moment]}), other, use_deprecated_int96_timestamps=True)
    count = 25_000_000
    endless = {"from": pyarrow.repeat(1, count), "to": pyarrow.repeat(2, count)}
    huge = {"row_group_size": count, "max_rows_per_page": count}
    save("endless", pyarrow.table(endless), other, **huge)


def spreadsheets() -> None:
    links.to_excel(same / "pandas.ods", index=False, engine="odf")
    with tempfile.TemporaryDirectory() as folder:
        matrix.to_excel(f"{folder}/libreoffice.ods", engine="odf")
        convert = ["soffice", f"-env:UserInstallation=file://{folder}", "--convert-to", "ods"]
        subprocess.run([*convert, "--outdir", same, f"{folder}/libreoffice.ods"], check=True)


graphs()
parquet()
spreadsheets()
