"""Finding a controller by the name that a user types: `fcfs`, `mine.py:Name(limit=4)` or `package.module:Name`."""

import ast
import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from importlib import import_module
from importlib.util import find_spec
from inspect import signature
from pathlib import Path
from runpy import run_path
from types import ModuleType, SimpleNamespace
from typing import Any, TypeVar

from sumo_coop.errors import InputError, unknown
from sumo_coop.policy.advice import Controller
from sumo_coop.support.own_modules import importing_from
from sumo_coop.support.user_code import user_code

Used = TypeVar("Used")
BUILT_IN = {
    "fcfs": "sumo_coop.controllers.fcfs:FirstComeFirstServed",
    "optimal": "sumo_coop.controllers.optimal:Optimal",
}


def names_controller(text: str) -> bool:
    return text.partition("(")[0] in BUILT_IN or ":" in text or text.endswith(".py")


def loaded(given: object, more: Mapping[str, object] | None = None) -> AbstractContextManager[Controller]:
    """An instance, from an instance, a class or a name. Inside the context it can import the modules beside it.

    A class gets the arguments after its name, and those in `more`.
    """
    name, arguments = split_arguments(given) if isinstance(given, str) else (given, {})
    return _using(name, lambda found: _instance(found, {**arguments, **(more or {})}, given))


def taken_by(given: object, names: Sequence[str]) -> list[str]:
    """Those of these keyword arguments that the constructor takes. An instance takes none."""
    with _using(split_arguments(given)[0] if isinstance(given, str) else given, lambda found: found) as found:
        parameters = signature(found).parameters.values() if isinstance(found, type) else ()
    takes_any = any(one.kind is one.VAR_KEYWORD for one in parameters)
    return [
        name for name in names if name in (one.name for one in parameters) or (takes_any and str(name).isidentifier())
    ]


def split_arguments(text: str) -> tuple[str, dict[str, Any]]:
    """`mine.py:Batch(limit=4)` gives `mine.py:Batch` and `{"limit": 4}`."""
    if not (found := re.fullmatch(r"((?:.*?:)??\w+)(\(.*\))\s*", text, re.DOTALL)):
        return text, {}
    with suppress(SyntaxError, TypeError, ValueError):
        match ast.parse(f"_{found[2]}", mode="eval").body:
            case ast.Call(func=ast.Name(), args=[], keywords=keywords) if all(one.arg for one in keywords):
                return found[1], {str(one.arg): ast.literal_eval(one.value) for one in keywords}
    raise InputError(f"arguments need names and Python literals, as in (limit=4, mode='a'), not {found[2]}")


def _using(given: object, use: Callable[[object], Used]) -> AbstractContextManager[Used]:
    """What `use` makes of the class or instance."""
    if not isinstance(given, str):
        return nullcontext(use(given))
    source, _, name = BUILT_IN.get(given, given).rpartition(":")
    if not source or not name.isidentifier():
        raise InputError(f"a controller is FILE.py:Class, package.module:Class, {' or '.join(BUILT_IN)}; not {given!r}")
    if given in BUILT_IN:
        return nullcontext(use(_member(source, name)))
    folder = Path(source).resolve().parent if source.endswith(".py") else Path.cwd()
    return importing_from(folder, lambda: use(_member(source, name)))


def _instance(found: object, arguments: Mapping[str, object], given: object) -> Controller:
    if isinstance(found, type) and issubclass(found, Controller):
        with user_code(f"creating the controller {found.__name__}"):
            return found(**arguments)
    if not isinstance(found, Controller) or arguments:
        kinds = "a subclass of sumo_coop.Controller" + ("" if arguments else ", or an instance of one")
        raise InputError(f"a controller must be {kinds}, not {given!r}")
    return found


def _member(source: str, name: str) -> object:
    module = _from_file(Path(source)) if source.endswith(".py") else _imported(source)
    if not hasattr(module, name):
        classes = [key for key, one in vars(module).items() if isinstance(one, type) and Controller in one.__mro__[1:]]
        raise unknown(f"controller in {source}:", name, classes)
    return getattr(module, name)


def _from_file(path: Path) -> SimpleNamespace:
    """It does not stay among Python's modules, so its classes are sent to other processes whole, and not by name."""
    if not path.is_file():
        raise InputError(f"the controller's file {path} does not exist")
    with user_code(f"loading {path}"):
        return SimpleNamespace(**run_path(str(path.resolve()), run_name=f"sumo_coop_controller_{path.stem}"))


def _imported(name: str) -> ModuleType:
    if not name.partition(".")[0].isidentifier() or find_spec(name.partition(".")[0]) is None:
        raise InputError(f"there is no module {name!r}; name a file as FILE.py:Class")
    with user_code(f"importing {name}"):
        return import_module(name)
