"""Taking control of cooperative vehicles, driving them for one step, and giving them back."""

from typing import Final

from sumo_coop.control.actuation.actuate import DEFAULT_MODE, Controls, is_commanded
from sumo_coop.control.exchange.participant import BY_USER, FOLLOWING, WAITED
from sumo_coop.control.exchange.participation import Participation
from sumo_coop.control.exchange.radio import Radio
from sumo_coop.control.exchange.record import Record
from sumo_coop.control.world.tracker import Track
from sumo_coop.policy.constraint import SUMO
from sumo_coop.policy.motion.kinematics import INF, TINY
from sumo_coop.policy.step import can_be_released, decide, forget_command

BY_CHANCE: Final = 2  # steps may look commanded, such as the last of a command that has ended


class Vehicles:
    def __init__(self, participation: Participation, only_following: bool, seed: int) -> None:
        self.world: Final = participation.world
        self.sumo: Final = self.world.sumo
        self.participation: Final = participation
        self.records: Final = participation.records
        self.controlled: list[Record] = []  # in this step
        self._only_following: Final = only_following
        self._seed: Final = seed
        self._commands: Final[dict[str, float]] = {}  # until when the user commands vehicles that are off the road
        self._met = 0

    def follow_world(self) -> None:
        """Meet, forget and take control of vehicles, as they have come, gone and moved in the last step."""
        world = self.world
        for name in world.interrupted:
            self._release(self.records[name])
        for track in world.met:
            self.records[track.vehicle.name] = self._meet(track)
        self.participation.follow_world()
        for name in world.gone:
            until = self.records.pop(name).commanded_until
            if until > world.now and name in self.sumo.vehicle.getTeleportingIDList():
                self._commands[name] = until
        self.controlled = []
        for record in self.records.values():
            vehicle = record.vehicle
            if record.participants:
                self.participation.update(record)
            if vehicle.wrong_side is not None:
                self._release(record)
            elif vehicle.cooperative and (vehicle.crossings or record.controls is not None):
                if self._take_control(record):
                    self.controlled.append(record)

    def drive(self, records: list[Record]) -> None:
        """Let each decide from its snapshot, and carry that out."""
        now, releasing = self.world.now, self.participation.releasing
        for record in records:
            ego, controls = record.ego, record.controls
            command = decide(ego, now, releasing)
            if not record.vehicle.crossings and can_be_released(ego):
                self._release(record)
            elif controls is not None:
                controls.obey(command, ego)
                record.radio.send(now, command.authority != SUMO)

    def leave_to_user(self, name: str, until: float) -> None:
        """Call when someone else has commanded a vehicle until this time [s]. A past time ends their command."""
        record = self.records.get(name)
        if record is None:
            self._commands[name] = until
        elif until > self.world.now:
            self._leave_to_user(record, until, keep_speed=False)
        elif record.controls is not None:
            record.controls.restate()  # there was only ours to end
        else:
            record.commanded_until, record.commanded_steps = -INF, 0

    def controls(self, name: str) -> Controls | None:
        """None for a vehicle that is not controlled."""
        return self.records[name].controls if name in self.records else None

    def controls_any(self) -> bool:
        return any(record.controls is not None for record in self.records.values())

    def forget(self, name: str) -> None:
        """For a vehicle that is gone. Another may come under its name before the next step."""
        self._commands.pop(name, None)
        self.world.forget(name)
        self.participation.follow_world()
        self.records.pop(name, None)

    def forget_all(self) -> None:
        """For when SUMO has dropped every vehicle. Crossings refer to each other, and would be freed late."""
        for name in list(self.records):
            self.forget(name)

    def release_all(self) -> None:
        present = set(self.sumo.vehicle.getIDList())
        for name, record in self.records.items():
            self.world.tracker.lose(record.track)
            record.controls = record.controls if name in present else None
            self._release(record)
        self.participation.follow_world()

    def _meet(self, track: Track) -> Record:
        self._met += 1
        parameters = self.participation.parameters
        record = Record(track, parameters, Radio(parameters, f"{self._seed} {self._met}"))
        record.commanded_until = self._commands.pop(track.vehicle.name, -INF)
        if track.vehicle.kind.action_step > parameters.step + TINY:
            record.why_sumo_drives = "action step longer than the step"
        elif self._only_following:
            record.why_sumo_drives = FOLLOWING
        return record

    def _take_control(self, record: Record) -> bool:
        """Or keep it, unless someone else commands the vehicle. Return whether it is controlled."""
        vehicle, controls, participation = record.vehicle, record.controls, self.participation
        if controls is not None:
            if controls.is_overridden():
                self._leave_to_user(record, INF, keep_speed=True)
            elif record.ego.drops > 0:
                participation.take_back(record, WAITED)
        elif record.why_sumo_drives in ("", FOLLOWING) and self.world.now >= record.commanded_until:
            if participation.releasing:
                return False
            record.commanded_steps = record.commanded_steps + 1 if is_commanded(self.sumo, vehicle) else 0
            if record.commanded_steps > BY_CHANCE or self.sumo.vehicle.getSpeedMode(vehicle.name) != DEFAULT_MODE:
                self._leave_to_user(record, INF, keep_speed=True)
            elif record.commanded_steps == 0:
                record.controls = Controls(self.sumo, vehicle)
                participation.take_back(record, BY_USER)
        return record.controls is not None

    def _release(self, record: Record, keep_speed: bool = False) -> None:
        if record.controls is not None:
            record.controls.release(keep_speed)
            record.controls = None
            record.radio.send(self.world.now, False)
            forget_command(record.ego)

    def _leave_to_user(self, record: Record, until: float, keep_speed: bool) -> None:
        self._release(record, keep_speed)
        record.commanded_until = until
        for one in record.participants:
            self.participation.leave_to_sumo(record, one, BY_USER)
