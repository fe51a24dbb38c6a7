"""What the package publishes."""

from lowlink._changing import Dag, IncrementalComponents
from lowlink._clauses import Constraint
from lowlink._components import Components, scc
from lowlink._cuts import Cut, VertexCut, cut, cut_vertices
from lowlink._cycles import CyclicComponent, cycles, simple_cycles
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
from lowlink._paths import (
    NegativeCycle,
    Path,
    ShortestPaths,
    longest_path,
    negative_cycle,
    shortest_path,
    shortest_paths,
)
from lowlink._reach import Reachability, ancestors, descendants, transitive_reduction, why
from lowlink._report import report
from lowlink._sat import TwoSat
from lowlink._sat_answers import Cheapest, Evaluation, Model, Repair, Solution
from lowlink._select import Selection, export, matching, select
from lowlink._simplify import Argument, Deduction, Reasoning, Simplified, simplify
from lowlink._sort import counting_sort, radix_sort, sort

__all__ = [
    "Argument",
    "Cheapest",
    "Components",
    "Constraint",
    "Cut",
    "VertexCut",
    "CycleError",
    "CyclicComponent",
    "Dag",
    "Deduction",
    "Endless",
    "EndlessWalk",
    "Evaluation",
    "Explanation",
    "Graph",
    "IncrementalComponents",
    "InputWarning",
    "Model",
    "NegativeCycle",
    "NegativeCycleError",
    "Path",
    "Reachability",
    "Reasoning",
    "Repair",
    "Selection",
    "ShortestPaths",
    "Simplified",
    "Solution",
    "Step",
    "TwoSat",
    "UnsatisfiableError",
    "ancestors",
    "component_layers",
    "component_order",
    "count_paths",
    "counting_sort",
    "cut",
    "cut_vertices",
    "cycles",
    "descendants",
    "endless",
    "export",
    "layers",
    "longest_path",
    "matching",
    "negative_cycle",
    "radix_sort",
    "report",
    "scc",
    "select",
    "shortest_path",
    "shortest_paths",
    "simple_cycles",
    "simplify",
    "smallest_order",
    "sort",
    "topological_order",
    "transitive_reduction",
    "why",
]

# Tracebacks and pickles then name the public place, and the private modules stay free to change.
for _name in __all__:
    globals()[_name].__module__ = "lowlink"
