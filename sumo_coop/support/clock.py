"""Simulation time as the time of day."""

DAY = 86400  # [s]


def clock(time: int) -> str:
    """As in 07:15, with seconds only if there are any."""
    minutes, seconds = divmod(time % DAY, 60)
    return f"{minutes // 60:02}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")
