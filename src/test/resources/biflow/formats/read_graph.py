"""Prints, as JSON, the nodes and links that networkx or igraph finds in a graph file."""

import json
import sys
from typing import Any

Graph = tuple[dict[str, dict[str, Any]], list[tuple[str, str, float]]]


def with_networkx(path: str) -> Graph:
    import networkx

    graph = (networkx.read_gexf if path.endswith(".gexf") else networkx.read_graphml)(path)
    assert type(graph) is networkx.Graph
    return dict(graph.nodes(data=True)), list(graph.edges(data="weight"))


def with_igraph(path: str) -> Graph:
    import igraph

    graph = igraph.Graph.Read_GraphML(path)
    assert not graph.is_directed()
    graph.bipartite_projection_size()  # Fails unless "type" gives the two sides.
    # igraph fills a gap with NaN or an empty string.
    nodes = {
        node["id"]: {key: value for key, value in node.attributes().items() if value == value != ""}
        for node in graph.vs
    }
    return nodes, [(e.source_vertex["id"], e.target_vertex["id"], e["weight"]) for e in graph.es]


nodes, links = {"networkx": with_networkx, "igraph": with_igraph}[sys.argv[1]](sys.argv[2])
json.dump({"nodes": nodes, "links": links}, sys.stdout)
