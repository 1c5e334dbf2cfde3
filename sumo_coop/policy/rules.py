"""The settings as the per-step code reads them."""

from sumo_coop.settings import Settings


class Rules:
    def __init__(self, settings: Settings, step: float) -> None:
        self.step = step  # [s]
        self.lawful = settings.assume == "lawful"
        self.trust = settings.policy != "minimax"  # cooperative neighbours are bound by the order
        self.joint_order = settings.joint_order
        self.gating = settings.gating
        self.virtual_platoon = settings.virtual_platoon
        self.solver = settings.solver
        self.window = settings.window
        self.period = max(round(settings.period / step), 1) * step
        self.max_slowdown = settings.max_slowdown
        self.max_wait = settings.max_wait
        self.exit_horizon = settings.exit_horizon
        self.margin = settings.safety_margin + 0.2 * step  # whole steps blur the times
        self.human_margin = self.margin + 0.3  # the ego cannot ask a human to make up for its own lateness
        self.message_loss = settings.message_loss
        self.message_range = settings.message_range
        # A delay shorter than a step is over before the next decision.
        self.message_steps = int(settings.message_delay / step + 1e-6)
        self.observation_steps = int(settings.observation_delay / step + 1e-6)
        self.latency = (max(self.message_steps, self.observation_steps) + 1) * step  # [s] to make a ticket known
        self.stale = 0.5  # [s] an older state says too little about when a vehicle will be through
