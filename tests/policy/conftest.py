"""A junction and its traffic as plain facts, in round numbers."""

import pytest

from sumo_coop.policy.crossing import SHORT, CrossingControl
from sumo_coop.policy.facts.messages import Intent, Report
from sumo_coop.policy.facts.paths import GIVE_WAY, PRIORITY, Conflict, Path, add_path
from sumo_coop.policy.facts.situation import Situation
from sumo_coop.policy.facts.snapshot import Approach, EgoState, Link
from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.motion.kinematics import INF, Dynamics, Motion
from sumo_coop.policy.parameters import Parameters
from sumo_coop.policy.prediction.ego import Ego
from sumo_coop.policy.step import decide
from sumo_coop.settings import Settings


def car():
    dynamics = Dynamics(5.0, 2.0, 4.0, 10.0, 0.1)
    dynamics.min_gap, dynamics.headway = 2.5, 1.0
    return dynamics


class Junction:
    """The paths `own` and `other` are 20 m long and share the zone from 5 m to 15 m. `apart` meets neither.

    Cars stop from their top speed of 10 m/s within 12.5 m. The ego has the key 0, and the time is 100.1 s.
    """

    now = 100.1  # between two plans

    def __init__(self, priority=False, merge=False, **settings):
        self.parameters = Parameters(Settings(**settings), 0.1)
        self.car = car()
        self.other = Path(0, "other", "out", 20.0, GIVE_WAY if priority else PRIORITY)
        self.own = Path(1, "own", "out", 20.0, PRIORITY if priority else GIVE_WAY)
        self.apart = Path(2, "other", "away", 20.0, self.other.sign)
        self.conflict = Conflict(5.0, 15.0, 5.0, 15.0, merge, not priority, priority)
        paths = []
        for path, conflicts in ((self.other, []), (self.own, [self.conflict]), (self.apart, [None, None])):
            add_path(paths, path, conflicts)
        self.reports = []

    def add(self, position, speed, ticket=None, path=None, age=0.0, key=None, **facts):
        """A vehicle, cooperative if it has a `ticket`. The `facts` go into its report or its intent."""
        key = len(self.reports) + 1 if key is None else key
        report = Report(key, str(key), path or self.other, self.car, self.now - age, position, speed)
        report.intent = None if ticket is None else Intent(ticket, (0.0, key), INF, False, 0.0)
        for name, value in facts.items():
            setattr(report if hasattr(report, name) else report.intent, name, value)
        self.reports.append(report)
        return self

    def situation(self, latency=0.0):
        inbox = {report.key: report for report in self.reports if report.intent}
        return Situation(self.now, self.now - latency, self.reports, inbox)

    def last(self):
        """The vehicle that was added last, as a neighbour."""
        return self.situation().neighbours[-1]

    def ego(self, position, speed):
        return Motion(self.car, position, speed)

    def approach(self, position, speed, ticket=90.0, controlled=True, latency=0.0, **link):
        """The ego and its approach, with the line at 100 m of the odometer. It has held its ticket for a while."""
        vehicle = EgoState(self.parameters, car())  # limits of its own, as the approach's headway changes
        vehicle.dynamics.max_jerk, vehicle.allowed_speed, vehicle.emergency_brake = self.car.max_jerk, 10.0, 9.0
        vehicle.odometer, vehicle.speed = 100.0 + position, speed
        vehicle.horizon = vehicle.odometer + vehicle.dynamics.sight(speed)
        return vehicle, self.then(vehicle, 100.0, ticket, controlled, latency, **link)

    def then(self, vehicle, line, ticket=90.0, controlled=True, latency=0.0, **link):
        """Put this junction on a vehicle's way, after those that are."""
        approach = Approach("ego", Link(line, "C", **link), self.own, self.car)
        approach.link.managed = True
        vehicle.undriven += [] if controlled else [approach.link]
        approach.position, approach.speed = vehicle.odometer - line, vehicle.speed
        if controlled:
            approach.control = control = CrossingControl(self.parameters, 0, self.car, 100.0)
            control.phase, control.intent = SHORT, Intent(ticket, (0.0, 0), INF, False, control.line)
        self.inform(approach, latency)
        if vehicle.approaches:
            approach.earlier = vehicle.approaches[-1]
            approach.earlier.onward = approach.earlier.next = approach
        vehicle.links, vehicle.approaches = [*vehicle.links, approach.link], [*vehicle.approaches, approach]
        return approach

    def inform(self, approach, latency=0.0):
        approach.situation = self.situation(latency)
        approach.knowledge = Knowledge(self.parameters, approach.situation) if approach.control else None

    def view(self, position, speed, ticket=90.0, **intent):
        """The ego as the predictors take it."""
        vehicle, approach = self.approach(position, speed, ticket)
        for name, value in intent.items():
            setattr(approach.control.intent, name, value)
        return Ego(vehicle, approach, approach.situation)

    def step(self, vehicle):
        return decide(vehicle, self.now)


@pytest.fixture
def junction():
    return Junction


@pytest.fixture
def given():
    """Sets attributes of a fact, and returns it."""

    def fill(fact, **values):
        for name, value in values.items():
            getattr(fact, name)  # a misspelt name fails
            setattr(fact, name, value)
        return fact

    return fill
