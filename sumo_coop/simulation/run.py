"""Run a scenario from its config to its results."""

import os
import sys
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from sumo_coop.errors import InputError, SimulationError, unknown
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.settings import Settings
from sumo_coop.simulation import launch, options, results
from sumo_coop.simulation.cooperation import Cooperation, check_choices
from sumo_coop.simulation.episode import Episode
from sumo_coop.simulation.interrupts import stop_requests

StrPath = str | os.PathLike[str]
_DEFAULTS = Settings()


def run(
    config: StrPath,
    *,
    share: float | None = None,
    types: Sequence[str] = (),
    settings: Settings = _DEFAULTS,
    junctions: Sequence[str] = (),
    seed: int | None = None,
    out: StrPath | None = None,
    backend: str = "libsumo",
    gui: bool = False,
    sumo_options: Sequence[StrPath] = (),
    sumo_binary: StrPath | None = None,
    order: OrderRule | None = None,
    progress: Callable[[float, float | None], object] | None = None,
) -> dict[str, Any]:
    """Run a SUMO config with cooperative vehicles, and return the summary.

    `out` is the folder for `summary.json` and `vehicles.csv`; without it nothing is written. `gui` and `sumo_binary`
    imply the traci backend. `progress` is called after every step with the seconds simulated and the seconds that
    there are in all, or None if the scenario has no end time.

    Raises `InputError` for bad input. After `SimulationError` or `KeyboardInterrupt`, `out` holds partial results.
    """
    check_choices(share, seed, settings, order)
    if backend not in launch.BACKENDS:
        raise unknown("backend", backend, launch.BACKENDS)
    if gui or sumo_binary:
        backend = "traci"
    if gui and sys.platform == "linux" and not os.environ.get("DISPLAY"):
        raise InputError("the GUI needs a display, and DISPLAY is not set; on a server, run the command under xvfb-run")
    if out is not None:
        results.check_writable(Path(out))
    user_options = options.words(sumo_options)
    program = launch.own_binary(sumo_binary) if sumo_binary else launch.binary("sumo-gui" if gui else "sumo")
    resolved = options.resolve(program, Path(config), user_options)

    episode = None
    failure: BaseException | None = None
    with ExitStack() as until_written:
        overrides: dict[str, str] = {}
        if gui:
            from sumo_coop.simulation import display  # it takes Shapely, which a run at share 0 need not load

            overrides = until_written.enter_context(display.gui_options(resolved))
        arguments = options.arguments(Path(config), user_options, resolved, seed, overrides)
        try:
            with launch.started(program, arguments, backend) as sumo:
                cooperation = Cooperation(
                    sumo,
                    share=share,
                    types=types,
                    settings=settings,
                    junctions=junctions,
                    seed=None,
                    order=order,
                    always_control=gui,
                )
                episode = Episode(sumo, cooperation)
                screen = None
                if gui and cooperation.controller:
                    screen = display.Display(sumo, cooperation.controller, cooperation.selection, settings)
                stop = until_written.enter_context(stop_requests())
                for now in episode.steps():
                    if screen:
                        screen.step()
                    if progress:
                        progress(now - episode.begin, None if episode.end is None else episode.end - episode.begin)
                    if stop.is_set():
                        failure = KeyboardInterrupt()
                        break
                episode.finish()
        except (SimulationError, KeyboardInterrupt) as error:
            if episode is None:
                raise
            failure = error

        summary = episode.summary(os.fspath(config), user_options, failure)
        if out is not None:
            results.write_results(Path(out), summary, episode.trips.all)
    if failure:
        if out is not None:
            failure.args = (f"{failure}\nPartial results, up to {episode.now:g} s, are in {os.fspath(out)}.".strip(),)
        raise failure
    return summary
