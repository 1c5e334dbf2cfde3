"""The experiments' results as tables, in files and in the terminal."""

from collections import Counter, defaultdict
from pathlib import Path

from sumo_coop.pointmass.experiments import LONG_HORIZON, SCHEDULES, WINDOW, Case, Design, Samples
from sumo_coop.pointmass.findings import VERDICTS, findings, sensitivity
from sumo_coop.pointmass.plots import draw_figures, interval
from sumo_coop.simulation.results.files import rounded, write_table
from sumo_coop.simulation.results.publishing import publishing
from sumo_coop.support.terminal import print_table

_Row = dict[str, object]


def write_outputs(folder: Path, design: Design, samples: Samples) -> None:
    with publishing(folder) as staging:
        for table, rows in _tables(design, samples).items():
            write_table(staging / f"{table}.csv", [rounded(row, 4) for row in rows])
        draw_figures(staging, design, samples)


def print_summary(design: Design, samples: Samples) -> None:
    def costs(case: Case) -> str:
        order, driven = (interval(samples, case, name).mean for name in ("order_cost", "driven_cost"))
        return f"{order:.1f} ({driven:.1f})"

    rates, schedules = design.ordering_rates, sorted(SCHEDULES, key=lambda name: (name == "offline", name))
    print(f"Mean cost of the order in m (and as driven) at A = {LONG_HORIZON}, W = {WINDOW}:")
    rows = ([one, *(costs(Case(one, rate)) for rate in rates)] for one in schedules)
    print_table(["policy", *(f"{rate:g} veh/s" for rate in rates)], rows)
    tally: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for found in findings(design, samples):
        tally[found.claim, found.figure][found.verdict] += 1
    print("\nAt how many traffic rates each claim holds (95% confidence):")
    rows = ([*names, *(str(counts[one] or "") for one in VERDICTS)] for names, counts in tally.items())
    print_table(["claim", "in", *(one.replace(" ", "\n") for one in VERDICTS)], rows)
    print("Cannot be judged: it depends on exit_horizon, which the paper leaves open; see sensitivity.csv.\n")


def _tables(design: Design, samples: Samples) -> dict[str, list[_Row]]:
    def figures(case: Case, *names: str) -> _Row:
        """The first figure is the experiment's subject, and is written as `cost`."""
        row: _Row = {}
        for name in names:
            mean, width = ("cost", "ci95") if name == names[0] else (name, f"{name}_ci95")
            row[mean], row[width], _ = interval(samples, case, name)
        return {**row, "violations": sum(sample.violations for sample in samples[case]), "runs": len(samples[case])}

    return {
        "ordering": [
            {"policy": case.policy, "coop_rate": case.coop_rate, "A": case.long_horizon, "W": case.window}
            | figures(case, "order_cost", "driven_cost")
            for case in design.ordering()
        ],
        "short_horizon": [
            {name: getattr(case, name) for name in ("policy", "coop_rate", "non_coop_rate", "driver")}
            | figures(case, "driven_cost", "throughput")
            for case in design.short_horizon()
        ],
        "offline": [
            {"policy": case.policy, "coop_rate": case.coop_rate}
            | figures(case, "order_cost", "driven_cost", "worst_wait")
            for case in design.offline()
        ],
        "findings": [found._asdict() for found in findings(design, samples)],
        "sensitivity": [found._asdict() | {"exit_horizon": at} for at, found in sensitivity(design, samples)],
    }
