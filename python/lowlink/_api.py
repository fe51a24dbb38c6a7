"""What the package publishes."""

from lowlink._components import Components, scc
from lowlink._cuts import Cut, VertexCut, cut, cut_vertices
from lowlink._cycles import CyclicComponent, cycles
from lowlink._dag import (
    Endless,
    EndlessWalk,
    component_layers,
    component_order,
    count_paths,
    endless,
    layers,
    smallest_order,
    topological_order,
)
from lowlink._errors import CycleError, InputWarning, NegativeCycleError, UnsatisfiableError
from lowlink._explanation import Explanation, Step
from lowlink._graph import Graph
from lowlink._paths import NegativeCycle, Path, ShortestPaths, negative_cycle, shortest_path, shortest_paths
from lowlink._sat import TwoSat
from lowlink._sat_answers import Evaluation, Model, Solution
from lowlink._sort import counting_sort, radix_sort, sort

__all__ = [
    "Components",
    "Cut",
    "VertexCut",
    "CycleError",
    "CyclicComponent",
    "Endless",
    "EndlessWalk",
    "Evaluation",
    "Explanation",
    "Graph",
    "InputWarning",
    "Model",
    "NegativeCycle",
    "NegativeCycleError",
    "Path",
    "ShortestPaths",
    "Solution",
    "Step",
    "TwoSat",
    "UnsatisfiableError",
    "component_layers",
    "component_order",
    "count_paths",
    "counting_sort",
    "cut",
    "cut_vertices",
    "cycles",
    "endless",
    "layers",
    "negative_cycle",
    "radix_sort",
    "scc",
    "shortest_path",
    "shortest_paths",
    "smallest_order",
    "sort",
    "topological_order",
]

# Tracebacks and pickles then name the public place, and the private modules stay free to change.
for _name in __all__:
    globals()[_name].__module__ = "lowlink"
