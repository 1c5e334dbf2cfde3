"""An ordering rule, which is a plain function, as a controller."""

from collections.abc import Callable, Iterable, Sequence

from sumo_coop.errors import InputError
from sumo_coop.policy.advice import Approaching, Controller, JunctionView

OrderRule = Callable[[Sequence[Approaching]], Iterable[Approaching]]


class Ordering(Controller):
    """The rule gets the vehicles sorted by `earliest`."""

    def __init__(self, rule: OrderRule) -> None:
        self.rule = rule
        function = getattr(rule, "func", rule)  # of a `partial`
        self.name = str(getattr(rule, "__name__", getattr(function, "__name__", type(rule).__name__)))

    def decide(self, junction: JunctionView) -> Iterable[Approaching]:
        return self.rule(tuple(sorted(junction.vehicles, key=lambda one: one.earliest)))


def controller_or_rule(controller: Controller | str | None, order: OrderRule | None) -> Controller | str | None:
    """The one controller that the arguments `controller` and `order` stand for."""
    if order is None:
        return controller
    if not callable(order):
        raise InputError(f"order must be a function, not {order!r}")
    if controller is not None:
        raise InputError("give either order or controller; a controller's decide can return an order itself")
    return Ordering(order)
