"""One step of the plugin: observe, locate, exchange messages, decide, actuate."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, Final

from sumo_coop.junctions.network import Junction, Lane, read_network
from sumo_coop.policy.custom_order import OrderRule
from sumo_coop.policy.kinematics import INF
from sumo_coop.policy.rules import Rules
from sumo_coop.policy.situation import HALT
from sumo_coop.settings import Settings
from sumo_coop.simulator import headway
from sumo_coop.simulator.actuate import DEFAULT_MODE, Controls
from sumo_coop.simulator.locate import find_legs, find_stop, move_to
from sumo_coop.simulator.observe import Sensors
from sumo_coop.simulator.passages import Passages
from sumo_coop.simulator.pilot import Pilot
from sumo_coop.simulator.roster import Roster
from sumo_coop.simulator.tally import Tally
from sumo_coop.simulator.vehicle import Vehicle, VehicleType

LONGEST_SLEEP: Final = 5.0  # [s]
BY_USER: Final = "commanded by the user"


class Controller:
    """Drives the cooperative vehicles of a running simulation. Call `step` after every simulation step.

    With `shared`, other TraCI code may command vehicles too, and those it does command are left to it.
    """

    def __init__(
        self,
        sumo: Any,
        settings: Settings,
        cooperates: Callable[[str], bool],
        seed: int,
        junctions: Sequence[str] = (),
        order: OrderRule | None = None,
        shared: bool = False,
    ) -> None:
        option = sumo.simulation.getOption
        self.sumo = sumo
        self.settings = settings
        self.cooperates = cooperates
        self.shared = shared
        self.network = read_network([Path(name) for name in option("net-file").split(",")])
        self.rules = Rules(settings, sumo.simulation.getDeltaT())
        self.tally = Tally()
        self.roster = Roster(sumo, self.network, self.rules, junctions, seed, order)
        self.notices = self.roster.notices
        self.managed: list[Junction] = list(self.roster.sites)
        # An action step longer than the step switches SUMO to ballistic updates, though the option does not show it.
        ballistic = option("step-method.ballistic") == "true"
        euler = not ballistic and float(option("default.action-step-length")) <= self.rules.step
        self.passages = Passages(settings, self.rules, euler, self.roster.sites, self.tally)
        self.sensors = Sensors(sumo)
        self._pilots: dict[str, Pilot] = {}
        self._types: dict[str, VehicleType] = {}
        self._steps = 0
        self._now = -INF

    def step(self) -> None:
        now: float = self.sumo.simulation.getTime()
        skipped, self._now = self._now > -INF and abs(now - self._now - self.rules.step) > 1e-6, now
        names = self.sensors.refresh(now)
        self._steps += 1
        if skipped:
            self._stand_down(names)
            return
        if self.roster.give_up_lit_signals():
            for known in self._pilots.values():
                known.review_at = -INF
        for name in self.sumo.simulation.getStartingTeleportIDList():
            if name in self._pilots:
                self._drop(self._pilots[name], name not in self.sumo.simulation.getArrivedIDList())
        active: list[Pilot] = []
        for name in names:
            pilot = self._pilots.get(name)
            if pilot is None:
                pilot = self._pilots[name] = self._meet(name)
            pilot.seen = self._steps
            if now >= pilot.asleep_until and self._observe(pilot):
                active.append(pilot)
        if len(self._pilots) > len(names):
            self._forget_departed()
        for site in self.passages.occupied:
            self.tally.messages += site.exchange(now)
        for pilot in active:
            self._drive(pilot)

    def release_all(self) -> None:
        self.sensors.unsubscribe()
        present = set(self.sumo.vehicle.getIDList())
        for name, pilot in self._pilots.items():
            self._drop(pilot, name in present)

    def statuses(self) -> list[tuple[str, str, str, int]]:
        """Each driven vehicle with its next junction, its stage there and its place in the order (0 for none)."""
        statuses: dict[str, tuple[str, str, str, int]] = {}
        for site in self.passages.occupied:
            driven = [(p, p.driver) for p in site.passages if p.driver is not None]
            driven.sort(
                key=lambda pair: (not pair[1].going, pair[1].intent.ticket, pair[1].intent.slot, -pair[0].position)
            )
            place = 0
            for passage, driver in driven:
                name, through = passage.vehicle.name, passage.position > passage.track.length
                place += not through
                ahead = [p for p in self._pilots[name].passages if p.position <= p.track.length]
                if passage is (ahead[0] if ahead else self._pilots[name].passages[-1]):
                    stage = "committed" if driver.going else "short" if driver.short else "long"
                    statuses[name] = (name, site.junction.id, stage, 0 if through else place)
        return list(statuses.values())

    def _stand_down(self, names: tuple[str, ...]) -> None:
        """Commands would go stale in a call that spans several steps, so none are given until steps come singly."""
        notice = "simulationStep was called for several steps at once; vehicles were left to SUMO meanwhile"
        if notice not in self.notices:
            self.notices.append(notice)
        self.release_all()
        for name in names:
            if name not in self._pilots:
                self._pilots[name] = self._meet(name)

    def _meet(self, name: str) -> Pilot:
        api = self.sumo.vehicle
        vehicle = Vehicle(name, self._type_of(name), api.getSpeedFactor(name), self.cooperates(name))
        pilot = Pilot(vehicle)
        if self.settings.policy == "following":
            pilot.native_reason = "policy following"
        elif vehicle.kind.action_step > self.rules.step + 1e-6:
            pilot.native_reason = "action step longer than the step"
        return pilot

    def _type_of(self, name: str) -> VehicleType:
        type_id: str = self.sumo.vehicle.getTypeID(name)
        if self.shared or "@" in type_id:
            return VehicleType(self.sumo, type_id)
        if type_id not in self._types:
            self._types[type_id] = VehicleType(self.sumo, type_id)
        return self._types[type_id]

    def _forget_departed(self) -> None:
        for name in [name for name, pilot in self._pilots.items() if pilot.seen != self._steps]:
            self._drop(self._pilots.pop(name), False)

    def _drop(self, pilot: Pilot, present: bool) -> None:
        """Let go of a vehicle, which is located afresh when it is next seen."""
        self.passages.end_all(pilot)
        vehicle = pilot.vehicle
        vehicle.lane, vehicle.lane_id, vehicle.legs, pilot.asleep_until = None, "", [], 0.0
        if pilot.controls is not None and present:
            pilot.controls.release()
        pilot.controls = None

    def _observe(self, pilot: Pilot) -> bool:
        """Update a vehicle and its passages; return whether it is to be driven."""
        vehicle, sensors, name = pilot.vehicle, self.sensors, pilot.vehicle.name
        lane_id = sensors.lane(name)
        moved = lane_id != vehicle.lane_id
        if moved:
            lane = self.network.lanes.get(lane_id)
            if lane is None:  # parked
                self._drop(pilot, True)
                return False
            if not move_to(vehicle, lane):
                self.passages.end_all(pilot)
                vehicle.legs = []
            vehicle.lane_id = lane_id
        vehicle.odometer = vehicle.lane_start + sensors.lane_position(name)
        vehicle.speed = sensors.speed(name)
        vehicle.standing = vehicle.standing + self.rules.step if vehicle.speed < HALT else 0.0
        route_id, watched = vehicle.route_id, False
        for passage in pilot.passages:
            passage.position = vehicle.odometer - passage.leg.line
            if passage.position > 0.0 and vehicle.cooperative and not passage.counted:
                self.passages.count(passage)
            watched = watched or passage.site.contested
        if moved or watched or self.shared or vehicle.odometer >= pilot.review_at:
            route_id = sensors.route_id(name)
        if (moved or route_id != vehicle.route_id) and vehicle.lane is not None:
            self._locate(pilot, vehicle.lane, route_id)
        elif vehicle.odometer >= pilot.review_at:
            self.passages.review(pilot, self._now)
        if vehicle.next_stop >= 0.0:
            vehicle.next_stop = find_stop(self.sumo, self.network, vehicle)
        for passage in pilot.passages:
            if passage.site.contested or passage.site.changed:
                pilot.look_upstream(sensors, passage)
        if pilot.passages or pilot.controls is not None:
            return vehicle.cooperative
        if vehicle.lane is not None:
            free = min(pilot.review_at, vehicle.lane_start + vehicle.lane.length) - vehicle.odometer
            pilot.asleep_until = self._now + min(
                free / (1.2 * vehicle.allowed_speed + 3.0) - self.rules.step, LONGEST_SLEEP
            )
        return False

    def _locate(self, pilot: Pilot, lane: Lane, route_id: str) -> None:
        vehicle, api = pilot.vehicle, self.sumo.vehicle
        if vehicle.cooperative:
            for leg in vehicle.legs:
                junction = leg.movement.junction
                if leg.line + leg.movement.length <= vehicle.lane_start + 0.01 and junction in self.roster.left_alone:
                    self.tally.native[junction.id, self.roster.left_alone[junction]] += 1
        if route_id != vehicle.route_id:
            vehicle.route_id, vehicle.route = route_id, tuple(api.getRoute(vehicle.name))
        vehicle.allowed_speed = max(api.getAllowedSpeed(vehicle.name), 0.1)
        long, short = self.passages.horizons(
            max(lane.speed, vehicle.legs[-1].movement.from_lane.speed if vehicle.legs else 0.0)
        )
        vehicle.legs = find_legs(self.sumo, self.network, vehicle, lane, long + short)
        vehicle.next_stop = find_stop(self.sumo, self.network, vehicle)
        self.passages.review(pilot, self._now)

    def _drive(self, pilot: Pilot) -> None:
        vehicle, controls = pilot.vehicle, pilot.controls
        if controls is None:
            if pilot.native_reason not in ("", "policy following"):
                return
            if self.sumo.vehicle.getSpeedMode(vehicle.name) != DEFAULT_MODE:
                self._yield_to_user(pilot)
                return
            if self.shared:
                vehicle.kind = self._type_of(vehicle.name)
            controls = pilot.controls = Controls(self.sumo, vehicle)
        if self.shared and controls.is_overridden(vehicle.speed):
            controls.release(overridden=True)
            self._yield_to_user(pilot)
            return
        pilot.drive(self.sensors, controls, self._now, self.roster.sumos)
        short = headway.short_headway(vehicle, self.settings.headway, self.rules.step)
        if short < vehicle.kind.tau and self._now - pilot.leader_checked >= headway.INTERVAL - 1e-6:
            pilot.leader_checked = self._now
            self._follow(pilot, controls, short)
        if not pilot.passages and controls.tau >= vehicle.kind.tau:
            controls.release()
            pilot.controls = None

    def _follow(self, pilot: Pilot, controls: Controls, short: float) -> None:
        vehicle = pilot.vehicle
        found = self.sumo.vehicle.getLeader(vehicle.name, headway.SIGHT)
        leader, gap = (self._pilots.get(found[0]), float(found[1])) if found and found[0] else (None, INF)
        if pilot.passages and (gap > headway.SIGHT or (leader is not None and leader.vehicle.cooperative)):
            controls.set_headway(short)
        else:
            controls.set_headway(headway.reopened(vehicle, controls.tau, gap, max(headway.INTERVAL, self.rules.step)))

    def _yield_to_user(self, pilot: Pilot) -> None:
        pilot.controls, pilot.native_reason = None, BY_USER
        for passage in pilot.passages:
            passage.driver, passage.native_reason, passage.site.changed = None, BY_USER, True
