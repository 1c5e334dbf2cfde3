"""Finding a controller by the name that a user types: `fcfs`, `mine.py:Name` or `package.module:Name`."""

import sys
from contextlib import AbstractContextManager, nullcontext
from importlib import import_module
from importlib.util import find_spec, module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType

from sumo_coop.errors import InputError, unknown
from sumo_coop.policy.advice import Controller
from sumo_coop.support.own_modules import importing_from
from sumo_coop.support.user_code import user_code

BUILT_IN = {
    "fcfs": "sumo_coop.controllers.fcfs:FirstComeFirstServed",
    "optimal": "sumo_coop.controllers.optimal:Optimal",
}


def names_controller(text: str) -> bool:
    return text in BUILT_IN or ":" in text or text.endswith(".py")


def loaded(given: object) -> AbstractContextManager[Controller]:
    """An instance, from an instance, a class or a name. Inside the context it can import the modules beside it."""
    if not isinstance(given, str):
        return nullcontext(_instance(given, given))
    source, _, name = BUILT_IN.get(given, given).rpartition(":")
    if not source or not name.isidentifier():
        raise InputError(f"a controller is FILE.py:Class, package.module:Class, {' or '.join(BUILT_IN)}; not {given!r}")

    def load() -> Controller:
        return _instance(_member(source, name), given)

    if given in BUILT_IN:
        return nullcontext(load())
    return importing_from(Path(source).resolve().parent if source.endswith(".py") else Path.cwd(), load)


def _instance(found: object, given: object) -> Controller:
    if isinstance(found, type) and issubclass(found, Controller):
        with user_code(f"creating the controller {found.__name__}"):
            found = found()
    if not isinstance(found, Controller):
        raise InputError(
            f"a controller must be a subclass of sumo_coop.Controller, or an instance of one, not {given!r}"
        )
    return found


def _member(source: str, name: str) -> object:
    module = _from_file(Path(source)) if source.endswith(".py") else _imported(source)
    if not hasattr(module, name):
        classes = [key for key, one in vars(module).items() if isinstance(one, type) and Controller in one.__mro__[1:]]
        raise unknown(f"controller in {source}:", name, classes)
    return getattr(module, name)


def _from_file(path: Path) -> ModuleType:
    spec = spec_from_file_location(f"sumo_coop_controller_{path.stem}", path.resolve()) if path.is_file() else None
    if spec is None or spec.loader is None:
        raise InputError(f"the controller's file {path} does not exist")
    module = sys.modules[spec.name] = module_from_spec(spec)
    with user_code(f"loading {path}"):
        spec.loader.exec_module(module)
    del sys.modules[spec.name]  # its classes are then sent to other processes whole, and not by this name
    return module


def _imported(name: str) -> ModuleType:
    if not name.partition(".")[0].isidentifier() or find_spec(name.partition(".")[0]) is None:
        raise InputError(f"there is no module {name!r}; name a file as FILE.py:Class")
    with user_code(f"importing {name}"):
        return import_module(name)
