"""What the user is told while a simulation runs."""

import logging

log = logging.getLogger("sumo_coop")


class Notices:
    """Lists each notice once, and logs it. Episodes that share a set of `logged` ones log it only once between them."""

    def __init__(self, logged: set[str] | None = None) -> None:
        self.given: list[str] = []
        self._logged = set() if logged is None else logged

    def give(self, notice: str) -> None:
        if notice not in self.given:
            self.given.append(notice)
        if notice not in self._logged:
            self._logged.add(notice)
            log.warning("%s", notice)
