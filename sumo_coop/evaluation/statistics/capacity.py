"""The flow that a control can serve, where the sweep's demand outgrows it."""

from statistics import fmean
from typing import NamedTuple

from sumo_coop.evaluation.cases import Case
from sumo_coop.evaluation.measure.flows import FILLED, Service
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import service_of
from sumo_coop.support.intervals import Interval

_KEPT_UP = 0.9  # of the offered vehicles
_QUARTERS = ((0.5, 0.75), (0.75, 1.0))  # of the demand period
_TRIPS_TO_FILL = 2.5  # durations of a usual trip
_LEAST_BACKLOG = 3  # vehicles per run and quarter; fewer may be chance


class Capacity(NamedTuple):
    case: Case  # at the demand at which it served the most
    flow: Interval  # [veh/h]
    offered: float  # [veh/h] in the same time, which chance sets apart from the mean demand
    reached: bool  # otherwise the capacity is higher than the flow


def capacities(comparison: Comparison) -> list[Capacity]:
    """One for each baseline, and for each policy at each share, that served anybody."""
    found = []
    for control in comparison.plan.controls():
        flows = {Case(*control, s): comparison.mean(Case(*control, s), "served") for s in comparison.plan.scales}
        if cases := [case for case, flow in flows.items() if flow.mean > 0]:
            best = max(cases, key=lambda case: flows[case].mean)
            offered = fmean(run.offered / run.hours for run in _services(comparison, best) if run.hours)
            found.append(Capacity(best, flows[best], offered, any(_falls_behind(comparison, case) for case in flows)))
    return found


def _services(comparison: Comparison, case: Case, part: tuple[float, float] = FILLED) -> list[Service]:
    return [service_of(comparison.records[case, seed], part) for seed in comparison.seeds(case)]


def _falls_behind(comparison: Comparison, case: Case) -> bool:
    """The backlog must grow throughout, or it comes from a burst of demand or from a network that is still filling."""
    if any(3600 * run.hours < _TRIPS_TO_FILL * run.usual_trip for run in _services(comparison, case, (0, FILLED[0]))):
        return False
    for part in _QUARTERS:
        runs = _services(comparison, case, part)
        offered, served = sum(run.offered for run in runs), sum(run.served for run in runs)
        if served >= _KEPT_UP * offered or offered - served < _LEAST_BACKLOG * len(runs):
            return False
    return True
