"""Measures lowlink beside its peers, checks that all agree, and prints Markdown tables."""

import argparse
import json
import sys
import time
import traceback
from dataclasses import asdict
from importlib import import_module
from pathlib import Path

from harness import report, tools
from harness.bench import Bench
from harness.chart import chart
from harness.contest import BenchError, Contest
from harness.data import Data
from harness.race import race, warm_inputs
from harness.tools import progress

MAIN_SUITES = ["real", "scc", "sat", "scc_memory", "sat_memory"]


def suite_names() -> list[str]:
    found = {path.stem for path in (tools.BENCH / "suites").glob("[!_]*.py")}
    return [name for name in MAIN_SUITES if name in found] + sorted(found - {*MAIN_SUITES})


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("bench/run", description=__doc__)
    add = parser.add_argument
    add("suites", nargs="*", metavar="SUITE", help=f"{', '.join(suite_names())} (default: all)")
    add("--scale", type=float, default=1.0, metavar="S", help="the size of the inputs (default: 1)")
    add("--seed", type=int, default=1, metavar="N", help="for the generated inputs (default: 1)")
    add("--runs", type=int, default=3, metavar="N", help="rounds to take the median of (default: 3)")
    add("--only", action="append", default=[], metavar="WORKLOAD", help="leave the others out; repeatable")
    add("--graph", action="append", default=[], type=Path, metavar="PATH", help="a further graph; repeatable")
    add("--formula", action="extend", nargs="+", default=[], type=Path, metavar="PATH", help="DIMACS files")
    add("--chart", type=Path, metavar="FILE", help="draw the SVG chart here, not beside the results")
    add("--prepare", action="store_true", help="build and generate, but measure nothing")
    arguments = parser.parse_intermixed_args()
    if unknown := set(arguments.suites) - set(suite_names()):
        parser.error(f"no suite {', '.join(sorted(unknown))}; there are {', '.join(suite_names())}")
    if not arguments.scale > 0 or arguments.runs < 1 or arguments.seed < 0:
        parser.error("--scale and --runs must be positive, and --seed not negative")
    return arguments


def prepare(suite: str, bench: Bench) -> list[Contest]:
    module = import_module(f"suites.{suite}")
    tools.install(getattr(module, "PIP", []))
    tools.rust("measure")
    return [contest for contest in module.contests(bench) if contest.workloads]


def run(contests: list[Contest], runs: int, heading: str, results: Path) -> None:
    """Prints the tables, and saves them and every sample beside `results`."""
    texts, records = [heading], []
    for contest in contests:
        rows = []
        for workload, runners in contest.workloads.items():
            warm_inputs(runners)
            rows.append(race(workload, runners, contest.runs or runs))
            medians = (f"{name} {report.time_cell(result)}" for name, result in rows[-1].results.items())
            progress(f"  {workload}: {'; '.join(medians)}")
        for sheet in report.sheets(contest, rows):
            texts.append(report.markdown(sheet))
            print(texts[-1], flush=True)
        bars = report.speedups(rows, report.runner_names(rows, ours=True)[0]) if contest.chart else {}
        records.append({"title": contest.title, "chart": bars, "rows": [asdict(row) for row in rows]})
    results.parent.mkdir(parents=True, exist_ok=True)
    results.with_suffix(".md").write_text("\n".join(texts))
    results.with_suffix(".json").write_text(json.dumps({"heading": heading, "contests": records}, indent=1))


def draw(folder: Path, output: Path) -> None:
    """Charts the latest saved results of every suite, so that suites can be run one at a time."""
    saved = [path for name in suite_names() if (path := folder / f"{name}.json").exists()]
    contests = [contest for path in saved for contest in json.loads(path.read_text())["contests"]]
    if panels := {contest["title"]: contest["chart"] for contest in contests if contest["chart"]}:
        output.write_text(chart(panels))
        progress(f"chart: {output}")


def main() -> int:
    arguments = parse_arguments()
    data = Data(tools.CACHE / "data", arguments.scale, arguments.seed)
    bench = Bench(data, arguments.only, arguments.graph, arguments.formula)
    folder = tools.CACHE / "results" / f"scale-{data.scale:g}-seed-{data.seed}"
    folder /= "only-" + "-".join(bench.only) if bench.only else ""
    heading = f"Scale {data.scale:g}, seed {data.seed}, medians of {arguments.runs}. {report.machine()}\n"
    print(heading, flush=True)
    failed, workloads = [], set[str]()
    for suite in arguments.suites or suite_names():
        start = time.monotonic()
        try:
            contests = prepare(suite, bench)
            workloads.update(*(contest.workloads for contest in contests))
            if contests and not arguments.prepare:
                run(contests, arguments.runs, heading, folder / suite)
        except Exception as error:  # One broken suite should not cost the rest of a long run.
            progress(f"error: {suite}: {error if isinstance(error, BenchError) else traceback.format_exc()}")
            failed.append(suite)
        progress(f"{suite} took {time.monotonic() - start:.0f} s")
    if folder.exists() and not arguments.prepare:
        progress(f"results: {folder}")
        draw(folder, arguments.chart or folder / "chart.svg")
    if failed:
        progress(f"error: these suites failed: {', '.join(failed)}")
    elif unknown := set(bench.only) - workloads:
        progress(f"error: no workload {', '.join(sorted(unknown))} in these suites")
        return 2
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
