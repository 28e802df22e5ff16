"""The assessment benchmark's peer: leidenalg under Barber's modularity, best of five runs.

    leiden_peer.py NETWORK

NETWORK has a line `*Bipartite FIRST_RIGHT_ID` and then a line `left right weight` for each link,
with ids from 1. Prints each node's module, a line for each id.
"""

import sys
from pathlib import Path

import igraph
import leidenalg

RUNS = 5
# leidenalg takes only whole node sizes, so other strengths are scaled up and rounded.
FRACTIONAL_TOTAL = 1e7


def read(file: Path) -> tuple[igraph.Graph, int]:
    """The graph, and its number of left nodes."""
    heading, *rows = (line.split() for line in file.read_text().splitlines())
    weights = [float(weight) for _, _, weight in rows]
    scale = (
        1.0 if all(weight.is_integer() for weight in weights) else FRACTIONAL_TOTAL / sum(weights)
    )
    graph = igraph.Graph(edges=[(int(left) - 1, int(right) - 1) for left, right, _ in rows])
    graph.es["weight"] = [weight * scale for weight in weights]
    return graph, int(heading[1]) - 1


def search(graph: igraph.Graph, left_nodes: int, seed: int) -> tuple[float, list[int]]:
    """One run's quality and modules. Two layers without links take back the same-side pairs."""
    strengths = [round(strength) for strength in graph.strength(weights="weight")]
    resolution = 1 / sum(graph.es["weight"])
    layers = [
        leidenalg.CPMVertexPartition(
            graph, weights="weight", node_sizes=strengths, resolution_parameter=resolution
        )
    ]
    for left in (True, False):
        sizes = [
            strength if (node < left_nodes) == left else 0
            for node, strength in enumerate(strengths)
        ]
        empty = igraph.Graph(graph.vcount())
        layers.append(
            leidenalg.CPMVertexPartition(empty, node_sizes=sizes, resolution_parameter=resolution)
        )
    optimiser = leidenalg.Optimiser()
    optimiser.set_rng_seed(seed)
    optimiser.optimise_partition_multiplex(layers, layer_weights=[1, -1, -1])
    return layers[0].quality() - layers[1].quality() - layers[2].quality(), layers[0].membership


def main() -> None:
    graph, left_nodes = read(Path(sys.argv[1]))
    _, modules = max(search(graph, left_nodes, seed) for seed in range(RUNS))
    print(*modules, sep="\n")


if __name__ == "__main__":
    main()
