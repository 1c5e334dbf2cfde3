"""Run a scenario from its config to its results."""

import os
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from sumo_coop.controllers.loading import loaded
from sumo_coop.controllers.ordering import OrderRule, controller_or_rule
from sumo_coop.errors import ControllerError, SimulationError
from sumo_coop.policy.advice import Controller
from sumo_coop.settings import Settings
from sumo_coop.simulation import launch, options
from sumo_coop.simulation.cooperation import Cooperation
from sumo_coop.simulation.results.files import write_results
from sumo_coop.simulation.results.trace_files import TraceFiles
from sumo_coop.simulation.results.trip import Trip
from sumo_coop.simulation.running.episode import Episode, completed
from sumo_coop.simulation.running.interrupts import PATIENCE, stop_requests
from sumo_coop.simulation.running.request import Progress, Request, Stage, StrPath
from sumo_coop.simulation.signals_off import running_warning, switched_off

_DEFAULTS = Settings()


def run(
    config: StrPath,
    *,
    share: float | None = None,
    types: Sequence[str] = (),
    coop_as: str | None = None,
    settings: Settings = _DEFAULTS,
    junctions: Sequence[str] = (),
    signals_off: Sequence[str] = (),
    trace: bool = False,
    controller: Controller | str | None = None,
    seed: int | None = None,
    out: StrPath | None = None,
    backend: str = "libsumo",
    gui: bool = False,
    sumo_options: Sequence[StrPath] = (),
    sumo_binary: StrPath | None = None,
    order: OrderRule | None = None,
    progress: Progress | None = None,
    record: StrPath | None = None,
    record_from: float | None = None,
    record_for: float | None = None,
) -> dict[str, Any]:
    """Run a SUMO config with cooperative vehicles, and return the summary.

    `out` is the folder for `summary.json` and `vehicles.csv`; without it nothing is written. `gui` and `sumo_binary`
    imply the traci backend. `progress` is called after every step with the seconds simulated and the seconds that
    there are in all, or None if the scenario has no end time. `record` is a GIF or MP4 file for a film of `record_for`
    simulated seconds from the time `record_from`. `signals_off` names signals, or their junctions, to switch off.
    `trace` also writes `trace.csv` into `out`, with the reason for each vehicle's speed. `controller` advises the
    cooperative vehicles: a `Controller`, or its name as on the command line. `coop_as` is a vType that they get.

    Raises `InputError` for bad input. After `SimulationError` or `KeyboardInterrupt`, `out` holds partial results.
    """
    controller = controller_or_rule(controller, order)
    request = Request(**{name: value for name, value in locals().items() if name not in ("order", "progress")})
    return perform(request, lambda episode: progress and progress(*episode.progress))


def perform(
    request: Request, after_step: Callable[[Episode], object], reach: Callable[[Stage], object] = lambda _: None
) -> dict[str, Any]:
    """The summary. A film is drawn after the results are safe."""
    config, user_options = Path(request.config), options.words(request.sumo_options)
    own = request.sumo_binary
    program = launch.own_binary(own) if own else launch.binary("sumo-gui" if request.gui else "sumo")
    backend = "traci" if request.gui or own else request.backend
    resolved = options.resolve(program, config, user_options)

    episode = recorder = trace = None
    failure: BaseException | None = None
    with ExitStack() as until_written:
        controller = None if request.controller is None else until_written.enter_context(loaded(request.controller))
        overrides: dict[str, str] = {}
        if request.gui:
            from sumo_coop.simulation.view.window import gui_options

            overrides = until_written.enter_context(gui_options(resolved))
        arguments = options.arguments(program, config, user_options, resolved, request.seed, **overrides)
        try:
            with launch.started(program, arguments, backend) as sumo, switched_off(sumo, request.signals_off):
                cooperation = Cooperation(
                    sumo,
                    share=request.share,
                    types=request.types,
                    coop_as=request.coop_as,
                    settings=request.settings,
                    junctions=request.junctions,
                    controller=controller,
                    always_control=request.gui or request.trace or request.film is not None,
                )
                if warning := running_warning(sumo, request.junctions):
                    cooperation.notify(warning)
                loop, watchers = cooperation.loop, list[Callable[[], None]]()
                if request.gui and loop:
                    from sumo_coop.simulation.view.display import Display  # a plain run need not load what draws

                    watchers.append(Display(sumo, loop).step)
                if request.film:
                    from sumo_coop.simulation.view.recorder import Recorder

                    watchers.append((recorder := Recorder(sumo, loop, request.film)).step)
                if request.trace:
                    watchers.append((trace := TraceFiles(loop.start_trace() if loop else None)).step)
                episode = Episode(sumo, cooperation)
                stop = until_written.enter_context(stop_requests(PATIENCE))
                try:
                    for _ in episode.steps():
                        for watch in watchers:
                            watch()
                        after_step(episode)
                        if stop.requested.is_set():
                            failure = KeyboardInterrupt()
                            break
                finally:
                    stop.heeded.set()
                    reach(Stage.SIMULATED)
                episode.finish()
        except (SimulationError, ControllerError, KeyboardInterrupt) as error:
            if episode is None:
                raise
            failure = error

        if not failure:
            episode.warn_of_unfinished()
        summary = store(request, outline(request, episode), episode.trips.all, failure, trace)
    reach(Stage.STORED)
    if recorder:
        recorder.save()
    if failure:
        raise failure
    return summary


def outline(request: Request, episode: Episode) -> dict[str, Any]:
    own = episode.outline(os.fspath(request.config), options.words(request.sumo_options))
    source = request.controller if isinstance(request.controller, str) else None
    return {**own, "signals_off": request.signals_off, "controller_source": source}


def store(
    request: Request,
    outlined: dict[str, Any],
    trips: list[Trip],
    failure: BaseException | None,
    trace: TraceFiles | None = None,
) -> dict[str, Any]:
    """The summary. The results are written if they are wanted, and a failure's message then says where they are."""
    summary = completed(outlined, trips, failure)
    if request.out is not None:
        write_results(Path(request.out), summary, trips, trace.texts() if trace else {})
        if failure:
            where = f"Partial results, up to {summary['end']:g} s, are in {os.fspath(request.out)}."
            failure.args = (f"{failure}\n{where}".strip(),)
    return summary
