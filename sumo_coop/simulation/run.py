"""Run a scenario from its config to its results."""

import os
import sys
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from sumo_coop.errors import InputError, SimulationError
from sumo_coop.policy.long_horizon.custom_order import OrderRule
from sumo_coop.settings import Settings
from sumo_coop.simulation import launch, options, results
from sumo_coop.simulation.cooperation import Cooperation
from sumo_coop.simulation.episode import Episode, completed
from sumo_coop.simulation.interrupts import stop_requests
from sumo_coop.simulation.request import Request, StrPath
from sumo_coop.simulation.trip import Trip

Progress = Callable[[float, float | None], object]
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
    progress: Progress | None = None,
) -> dict[str, Any]:
    """Run a SUMO config with cooperative vehicles, and return the summary.

    `out` is the folder for `summary.json` and `vehicles.csv`; without it nothing is written. `gui` and `sumo_binary`
    imply the traci backend. `progress` is called after every step with the seconds simulated and the seconds that
    there are in all, or None if the scenario has no end time.

    Raises `InputError` for bad input. After `SimulationError` or `KeyboardInterrupt`, `out` holds partial results.
    """
    request = Request(
        config=config,
        share=share,
        types=types,
        settings=settings,
        junctions=junctions,
        seed=seed,
        out=out,
        backend=backend,
        gui=gui,
        sumo_options=sumo_options,
        sumo_binary=sumo_binary,
        order=order,
    )
    return perform_here(request, progress)


def perform_here(request: Request, progress: Progress | None) -> dict[str, Any]:
    def report(episode: Episode) -> bool:
        if progress:
            progress(*episode.progress)
        return False

    return perform(request, report)


def perform(request: Request, after_step: Callable[[Episode], bool]) -> dict[str, Any]:
    """The summary. `after_step` returns whether the user wants to stop."""
    gui = request.gui
    if gui and sys.platform == "linux" and not os.environ.get("DISPLAY"):
        raise InputError("the GUI needs a display, and DISPLAY is not set; on a server, run the command under xvfb-run")
    config, user_options = Path(request.config), options.words(request.sumo_options)
    own = request.sumo_binary
    program = launch.own_binary(own) if own else launch.binary("sumo-gui" if gui else "sumo")
    resolved = options.resolve(program, config, user_options)

    episode = None
    failure: BaseException | None = None
    with ExitStack() as until_written:
        overrides: dict[str, str] = {}
        if gui:
            from sumo_coop.simulation import display  # it takes Shapely, which a run at share 0 need not load

            overrides = until_written.enter_context(display.gui_options(resolved))
        arguments = options.arguments(config, user_options, resolved, request.seed, overrides)
        try:
            with launch.started(program, arguments, request.link) as sumo:
                cooperation = _cooperation(sumo, request)
                episode = Episode(sumo, cooperation)
                screen = None
                if gui and cooperation.controller:
                    screen = display.Display(sumo, cooperation.controller, cooperation.selection, request.settings)
                stop = until_written.enter_context(stop_requests())
                for _ in episode.steps():
                    if screen:
                        screen.step()
                    if after_step(episode) or stop.is_set():
                        failure = KeyboardInterrupt()
                        break
                episode.finish()
        except (SimulationError, KeyboardInterrupt) as error:
            if episode is None:
                raise
            failure = error

        if not failure:
            episode.warn_of_unfinished()
        summary = completed(outline(request, episode), episode.trips.all, failure)
        store(request, summary, episode.trips.all, failure)
    if failure:
        raise failure
    return summary


def outline(request: Request, episode: Episode) -> dict[str, Any]:
    return episode.outline(os.fspath(request.config), options.words(request.sumo_options))


def store(request: Request, summary: dict[str, Any], trips: list[Trip], failure: BaseException | None) -> None:
    """Write the results if they are wanted. A failure's message then says where they are."""
    if request.out is not None:
        results.write_results(Path(request.out), summary, trips)
        if failure:
            where = f"Partial results, up to {summary['end']:g} s, are in {os.fspath(request.out)}."
            failure.args = (f"{failure}\n{where}".strip(),)


def _cooperation(sumo: Any, request: Request) -> Cooperation:
    return Cooperation(
        sumo,
        share=request.share,
        types=request.types,
        settings=request.settings,
        junctions=request.junctions,
        seed=None,
        order=request.order,
        always_control=request.gui,
    )
