"""Those of SUMO's vehicle classes that can cooperate."""

ROAD_MOTOR_CLASSES = frozenset(
    {"passenger", "private", "hov", "taxi", "evehicle", "vip", "emergency", "authority", "army"}
    | {"bus", "coach", "delivery", "truck", "trailer", "motorcycle", "moped", "custom1", "custom2", "ignoring"}
)


def admits_motor_traffic(allow: str, disallow: str) -> bool:
    """Whether a lane with these permissions is open to any of them. Class `ignoring` heeds no permissions."""
    if allow:
        return "all" in allow.split() or not ROAD_MOTOR_CLASSES.isdisjoint(allow.split())
    return "all" not in disallow.split() and not ROAD_MOTOR_CLASSES.issubset([*disallow.split(), "ignoring"])
