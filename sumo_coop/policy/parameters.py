"""The settings as the per-step code reads them."""

from typing import Final

from sumo_coop.policy.long_horizon.learned import shipped
from sumo_coop.policy.motion.kinematics import INF, TINY
from sumo_coop.settings import UNLIMITED, Settings

STALE: Final = 0.5  # [s] an older state says too little about when a vehicle will be through
MAX_JERK: Final = 10.0  # [m/s3] in ordinary driving: from cruising to full braking in about half a second
_STEP_ERROR: Final = 0.2  # [steps] with whole steps, the times at which vehicles pass are this uncertain
_HUMAN_MARGIN: Final = 0.3  # [s] more ahead of a driver, who cannot be asked to make up for the ego's lateness


class Parameters:
    def __init__(self, settings: Settings, step: float) -> None:
        self.step = step  # [s]
        self.lawful = settings.assume == "lawful"
        self.crosses_on_red = settings.at_signals == "cross"
        self.trust = settings.policy != "minimax"  # cooperative neighbours are bound by the order
        self.joint_order = settings.joint_order
        self.gating = settings.gating
        self.learned = shipped()
        self.virtual_platoon = settings.virtual_platoon
        self.repaired = settings.recovery == "follow"  # Algorithm 2, where its following set is empty
        self.solver = settings.solver
        self.window = settings.window
        self.period = max(round(settings.period / step), 1) * step
        self.max_slowdown = settings.max_slowdown
        self.headway = settings.headway
        self.max_wait = settings.max_wait
        self.exit_horizon = settings.exit_horizon
        self.margin = settings.safety_margin + _STEP_ERROR * step
        self.human_margin = self.margin + _HUMAN_MARGIN
        self.message_loss = settings.message_loss
        self.message_range = settings.message_range
        self.patience = 0.0  # [s] of waiting, until a driver expects others to brake fully; 0 if it never does
        self.straddling = False  # vehicles can be between two lanes
        self.turns_known = settings.human_turns == "known"
        self.turns_signalled = settings.human_turns == "signalled"
        self.position_error = settings.position_error
        self.sensor_range = settings.sensor_range if settings.sensor_range < UNLIMITED else INF
        # A delay shorter than a step is over before the next decision.
        self.message_steps = int(settings.message_delay / step + TINY)
        self.observation_steps = int(settings.observation_delay / step + TINY)
        self.latency = (max(self.message_steps, self.observation_steps) + 1) * step  # [s] to make a ticket known

    def is_planning_time(self, now: float) -> bool:
        return round(now / self.step) % round(self.period / self.step) == 0
