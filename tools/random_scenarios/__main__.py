"""Draw random scenarios, run each with sumo-coop and with plain SUMO, and list the faults of the cooperative vehicles.

    python tools/random_scenarios 1 1000 --jobs 2
    python tools/random_scenarios 1 100 --networks          # whole networks, for twenty minutes each
    python tools/random_scenarios 417 417 --keep FOLDER     # writes that scenario, to watch it in sumo-gui
    python tools/random_scenarios --stored FOLDER/417       # runs it again, even after a change to the drawing

A seed gives the scenario, the share and SUMO's seed. The exit status is 1 if cooperative vehicles collide with
each other or break a promise, or have more faults of another kind than the same vehicles have in plain SUMO.
"""

import argparse
import logging
import sys
import tempfile
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import libsumo
from draw import draw
from scenario import Scenario, read
from watch import FAULTS, Outcome, watch

from networks import draw_network
from sumo_coop.settings import AT_SIGNALS

RULES = [kind for kind in FAULTS if kind != "hard braking"]  # that is the right answer to a surprise
PROMISED = ("collision among them", "broken promise")  # whatever plain SUMO does


def trial(case: int | Path, args: argparse.Namespace) -> tuple[Scenario, Outcome, Outcome] | None:
    """`case` is a seed, or the folder of a stored scenario."""
    logging.getLogger("sumo_coop").setLevel(logging.ERROR)
    with tempfile.TemporaryDirectory() as scratch:
        if isinstance(case, Path):
            scenario = read(case)
        else:
            folder = Path(scratch) if args.keep is None else args.keep / str(case)
            folder.mkdir(parents=True, exist_ok=True)
            scenario = draw_network(case, folder) if args.networks else draw(case, folder, args.at_signals)
        if not any(args.only in feature for feature in scenario.features):
            return None
        try:
            ours = watch(scenario, True, args.advice)
        except libsumo.FatalTraCIError as error:
            return _skip_if_invalid(scenario, str(error))
        needless = args.quick and not any(ours.of_kind(kind) for kind in RULES)
        return scenario, ours, Outcome() if needless else watch(scenario, False)


def _skip_if_invalid(scenario: Scenario, error: str) -> None:
    """A drawn scenario can be one that plain SUMO quits too, as when a taxi cannot reach its fare."""
    try:
        watch(scenario, False)
    except libsumo.FatalTraCIError:
        print(f"{scenario.seed}: skipped, as plain SUMO quits too: {error}", flush=True)
    else:
        raise RuntimeError(f"{scenario.seed}: SUMO quits only under sumo-coop: {error}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("first", type=int, nargs="?", default=1, help="seed")
    parser.add_argument("last", type=int, nargs="?", default=0, help="seed")
    parser.add_argument("--stored", type=Path, nargs="+", default=[], help="folders that --keep has written")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--keep", type=Path, help="write the scenarios into this folder")
    parser.add_argument("--only", default="", help="run those with this feature, such as pedestrians or IDM")
    parser.add_argument("--networks", action="store_true", help="draw whole networks, not one or two junctions")
    parser.add_argument(
        "--at-signals", choices=AT_SIGNALS, default="sumo", help="but for sumo, draw signals everywhere"
    )
    parser.add_argument("--advice", action="store_true", help="with a controller that gives random and hostile advice")
    parser.add_argument("--quick", action="store_true", help="run plain SUMO only where sumo-coop has a fault")
    args = parser.parse_args()
    cases, totals, broken = [*range(args.first, args.last + 1), *args.stored], (Counter[str](), Counter[str]()), 0
    with ProcessPoolExecutor(args.jobs) as pool:
        for scenario, ours, plain in filter(None, pool.map(partial(trial, args=args), cases)):
            for total, outcome in zip(totals, (ours, plain), strict=True):
                total.update(outcome.counts + Counter({kind: outcome.of_kind(kind) for kind in FAULTS}))
                total.update({"scenarios": 1, "delay": outcome.delay})  # type: ignore[arg-type]
            broken += any(ours.of_kind(kind) > (0 if kind in PROMISED else plain.of_kind(kind)) for kind in RULES)
            _list_faults(scenario, ours, plain)
    _sum_up(broken, totals[:1] if args.quick else totals)
    return int(broken > 0)


def _list_faults(scenario: Scenario, ours: Outcome, plain: Outcome) -> None:
    if ours.faults:
        print(f"{scenario.seed}: {', '.join(scenario.features)}, share {scenario.share}")
    for kind in FAULTS:
        found = [f"{' '.join(fault[1:])} at {place}" for fault, place in ours.faults.items() if fault[0] == kind]
        if found:
            print(f"    {kind} {len(found)} (plain {plain.of_kind(kind)}): {found[0]}", flush=True)


def _sum_up(broken: int, totals: Sequence[Counter[str]]) -> None:
    """Plain SUMO has a column only if it has run every scenario."""
    ours = totals[0]
    print(f"\n{ours['scenarios']} scenarios, {ours['vehicles']} cooperative vehicles")
    print(f"{'':28}", *(f"{name:>9}" for name in ("sumo-coop", "plain")[: len(totals)]))
    for kind in FAULTS:
        print(f"{kind:28}", *(f"{total[kind]:9}" for total in totals))
    print(f"{'steps over the jerk bound':28}", *(f"{total['jerks'] / max(total['steps'], 1):9.2%}" for total in totals))
    print(f"{'mean delay [s]':28}", *(f"{total['delay'] / max(total['scenarios'], 1):9.1f}" for total in totals))
    print(f"crossings scheduled: {ours['scheduled_crossings']}, left to SUMO: {ours['native_crossings']}")
    print(f"deadlocks found: {ours['deadlocks']}")
    print(f"scenarios that break a rule: {broken}")


if __name__ == "__main__":
    sys.exit(main())
