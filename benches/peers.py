"""Time one general-purpose solver on a shape small enough to draw cell by cell.

    peers.py PEER SHAPE.json SECONDS

Prints {"answer": ..., "solve": seconds}. Building the graph is not timed. A solve that takes
longer than SECONDS is ended by SIGALRM.
"""

import json
import signal
import sys
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import igraph
import numpy as np
from numpy.typing import NDArray
from ortools.graph.python.max_flow import SimpleMaxFlow
from scipy.sparse import csr_array
from scipy.sparse.csgraph import maximum_bipartite_matching, maximum_flow
from timing import wants_another_run

Indices = NDArray[np.int32]
Solve = Callable[[], int]


class Graph(NamedTuple):
    """Black and white cells, each numbered from 0, and an edge for each pair of neighbours."""

    blacks: int
    whites: int
    black_ends: Indices
    white_ends: Indices


def column_runs(rings: list[list[list[int]]]) -> Iterator[tuple[int, int, int]]:
    """Each column's x, with the bottom and the top of each run of cells in it."""
    corners: dict[int, set[int]] = defaultdict(set)
    for ring in rings:
        for x, y in ring:
            corners[x] ^= {y}
    ends: set[int] = set()
    for x in range(min(corners), max(corners)):
        ends ^= corners[x]
        ys = sorted(ends)
        yield from ((x, bottom, top) for bottom, top in zip(ys[::2], ys[1::2], strict=True))


def graph_of(rings: list[list[list[int]]]) -> Graph:
    """The cells are numbered row by row. A thin shape's bounding box would not fit in memory."""
    xs, bottoms, tops = np.array(list(column_runs(rings))).T
    heights = tops - bottoms
    x = np.repeat(xs, heights)
    y = np.arange(heights.sum()) + np.repeat(tops - heights.cumsum(), heights)
    # With an odd number of places in a row, the colours alternate from place to place.
    row = (x.max() - x.min() + 2) | 1
    places = np.sort((y - y.min()) * row + x - x.min())
    is_black = (places + x.min() + y.min()) % 2 == 0
    black, white = places[is_black], places[~is_black]
    around = black[:, np.newaxis] + [-row, -1, 1, row]
    numbers = np.searchsorted(white, around).clip(max=len(white) - 1)
    is_cell = white[numbers] == around
    black_ends = is_cell.nonzero()[0].astype(np.int32)
    return Graph(len(black), len(white), black_ends, numbers[is_cell].astype(np.int32))


def network(graph: Graph) -> tuple[Indices, Indices, int, int]:
    """The tails and heads of the arcs, all of capacity 1, then the source and the sink."""
    source = graph.blacks + graph.whites
    blacks, whites = np.arange(graph.blacks), np.arange(graph.blacks, source)
    tails = [np.full_like(blacks, source), graph.black_ends, whites]
    heads = [blacks, graph.white_ends + graph.blacks, np.full_like(whites, source + 1)]
    return np.hstack(tails).astype(np.int32), np.hstack(heads).astype(np.int32), source, source + 1


def or_tools(graph: Graph) -> Solve:
    tails, heads, source, sink = network(graph)
    flow = SimpleMaxFlow()
    flow.add_arcs_with_capacity(tails, heads, np.ones(len(tails), dtype=np.int64))

    def solve() -> int:
        flow.solve(source, sink)
        return int(flow.optimal_flow())

    return solve


def scipy_dinic(graph: Graph) -> Solve:
    tails, heads, source, sink = network(graph)
    capacities = csr_array((np.ones_like(tails), (tails, heads)), shape=(sink + 1, sink + 1))
    return lambda: int(maximum_flow(capacities, source, sink, method="dinic").flow_value)


def scipy_matching(graph: Graph) -> Solve:
    ends = (graph.black_ends, graph.white_ends)
    edges = csr_array((np.ones_like(ends[0]), ends), shape=(graph.blacks, graph.whites))
    return lambda: int((maximum_bipartite_matching(edges) >= 0).sum())


def igraph_matching(graph: Graph) -> Solve:
    edges = np.column_stack([graph.black_ends, graph.white_ends + graph.blacks])
    cells = igraph.Graph(graph.blacks + graph.whites, edges)
    is_white = [False] * graph.blacks + [True] * graph.whites

    def solve() -> int:
        # The public method would add a check of the result, in Python, to the time.
        partners = igraph.GraphBase._maximum_bipartite_matching(cells, is_white)
        return (len(partners) - partners.count(-1)) // 2

    return solve


PEERS = {
    "igraph": igraph_matching,
    "OR-Tools": or_tools,
    "SciPy Dinic": scipy_dinic,
    "SciPy matching": scipy_matching,
}


def main(peer: str, path: str, limit: str) -> None:
    graph = graph_of(json.loads(Path(path).read_text())["rings"])
    times: list[float] = []
    while wants_another_run(times):
        solve = PEERS[peer](graph)
        signal.alarm(int(limit))
        start = time.perf_counter()
        dominoes = solve()
        times.append(time.perf_counter() - start)
        signal.alarm(0)
    print(json.dumps({"answer": str(dominoes), "solve": min(times)}))


if __name__ == "__main__":
    main(*sys.argv[1:])
