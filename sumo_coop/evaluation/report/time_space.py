"""The report's time-space diagram."""

from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from sumo_coop.evaluation.cases import Run
from sumo_coop.evaluation.measure.time_space import AFTER, BEFORE, DURATION
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import members
from sumo_coop.evaluation.statistics.wording import short
from sumo_coop.support.plot_style import COLOURS


def diagram_runs(comparison: Comparison, policy: str) -> list[Run]:
    """The reference, and the policy at a middle and at the largest share, on the first seed that has them."""
    own = comparison.cases_of(policy)
    reference = own[0].under(comparison.reference)
    for seed in comparison.paired_seeds(own[-1], comparison.reference):
        cases = dict.fromkeys([reference, own[(len(own) - 1) // 2], own[-1]])
        diagrams = {case: comparison.records.get((case, seed), {}).get("time_space") for case in cases}
        places = {case: (diagram["junction"], diagram["start"]) for case, diagram in diagrams.items() if diagram}
        if reference in places:
            return [(case, seed) for case, place in places.items() if place == places[reference]]
    return []


def draw(figure: Figure, comparison: Comparison, runs: list[Run]) -> None:
    diagrams = [comparison.records[run]["time_space"] for run in runs]
    approaches = sorted({line["approach"] for diagram in diagrams for line in diagram["lines"]})
    colours = {name: COLOURS[index % len(COLOURS)] for index, name in enumerate(approaches)}
    start = diagrams[0]["start"]
    last = max((line["time"][-1] for diagram in diagrams for line in diagram["lines"]), default=start)
    panels = figure.subplots(len(runs), 1, sharex=True, squeeze=False)[:, 0]
    for axes, (case, seed), diagram in zip(panels, runs, diagrams, strict=True):
        cooperative = members(comparison.records[case, seed], "cooperative", case.share) or set()
        for line in diagram["lines"]:
            look = {"linewidth": 1.3} if line["vehicle"] in cooperative else {"linewidth": 0.9, "dashes": (4, 1.5)}
            axes.plot(line["time"], line["position"], color=colours[line["approach"]], **look)
        axes.axhline(0, color="#222222", linewidth=0.8)
        axes.set(xlim=(start, min(start + DURATION, last + 5)), ylim=(-BEFORE, AFTER), ylabel="Past the entry (m)")
        axes.set_title(comparison.label(case), loc="left")
        axes.ticklabel_format(useOffset=False)
    panels[-1].set_xlabel("Time (s)")
    figure.suptitle(
        f"Junction {short(diagrams[0]['junction'])} at {comparison.demand_label(runs[0][0].scale)}, seed {runs[0][1]}"
    )
    keys = [Line2D([], [], color=colour, label=f"from {short(name)}") for name, colour in colours.items()]
    keys += [Line2D([], [], color="#222222", label="cooperative")]
    keys += [Line2D([], [], color="#222222", linewidth=0.9, dashes=(4, 1.5), label="non-cooperative")]
    figure.legend(handles=keys, loc="outside lower center", ncols=min(len(keys), 4 if len(keys) > 6 else 6))
