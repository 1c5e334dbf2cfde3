"""Digests of code, so that a stored run is used only while the code that made it is unchanged."""

import hashlib
import inspect
import pickle
import sys
import sysconfig
from collections.abc import Iterator, Mapping
from copy import deepcopy
from functools import cache, partial
from importlib.metadata import version
from pathlib import Path
from types import CodeType, FunctionType, MethodType, ModuleType
from typing import Any

import cloudpickle

from sumo_coop.errors import InputError
from sumo_coop.policy.advice import Controller
from sumo_coop.simulation import launch
from sumo_coop.support.user_code import user_code

_PACKAGE = Path(__file__).parents[2]
_INSTALLED = (_PACKAGE, *(Path(sysconfig.get_path(name)) for name in ("stdlib", "purelib", "platlib")))


@cache
def versions(sumo_binary: str | None = None) -> dict[str, str]:
    """The releases that decide a run's result. The digests tell two checkouts or builds of one release apart."""
    code = hashlib.sha256()
    for path in sorted(_PACKAGE.rglob("*.py"), key=Path.as_posix):
        code.update(path.read_text(encoding="utf-8").encode())
    found = {"sumo-coop": version("sumo-coop"), "code": code.hexdigest()[:12], "SUMO": version("libsumo")}
    if sumo_binary:
        program = launch.own_binary(sumo_binary)
        build = hashlib.sha256(Path(program).read_bytes()).hexdigest()[:12]
        found |= {"SUMO": launch.release(program), "SUMO binary": build}
    return found


def as_reset(controller: Controller) -> Controller:
    """The controller as a run begins with it. The given one stays as it is."""
    if type(controller).reset is Controller.reset:
        return controller
    with user_code(f"resetting a copy of the controller {controller.name}"):
        copy = deepcopy(controller)
        copy.reset()
    return copy


class Fingerprint:
    """A controller or an ordering rule with all that it reaches: attributes, helpers, constants and captured values."""

    def __init__(self, code: object, what: str) -> None:
        self.modules: set[ModuleType] = set()  # the user's own, which a worker cannot be expected to have
        self._seen: dict[int, tuple[int, object]] = {}  # holding an object keeps its id from being used again
        try:
            self.digest = hashlib.sha256("\n".join(self._describe(code)).encode(errors="replace")).hexdigest()
        except (TypeError, ValueError, RuntimeError, pickle.PicklingError) as error:
            raise InputError(f"{what} cannot be sent to another process: {error}") from None

    def _describe(self, thing: object) -> Iterator[str]:
        if thing is None or isinstance(thing, str | int | float | complex):
            yield repr(thing)
        elif isinstance(thing, bytes):  # such as the weights of a model
            yield hashlib.sha256(thing).hexdigest()
        elif type(thing) in (tuple, list) and isinstance(thing, tuple | list):
            yield f"{len(thing)} items"
            for item in thing:
                yield from self._describe(item)
        elif isinstance(thing, set | frozenset):
            yield from self._describe(sorted(thing, key=repr))
        elif id(thing) in self._seen:
            yield f"see {self._seen[id(thing)][0]}"
        else:
            self._seen[id(thing)] = len(self._seen), thing
            yield from self._describe(self._parts(thing))

    def _parts(self, thing: object) -> object:
        if isinstance(thing, CodeType):
            return thing.co_code, thing.co_consts, thing.co_names
        if isinstance(thing, Mapping):
            return list(thing.items())
        if isinstance(thing, partial):
            return thing.func, thing.args, thing.keywords
        if isinstance(thing, MethodType):
            return thing.__func__, thing.__self__
        if isinstance(thing, property):
            return thing.fget
        if hasattr(thing, "__wrapped__") and not isinstance(thing, FunctionType):
            return thing.__wrapped__
        if isinstance(thing, ModuleType | type | FunctionType):
            return self._definition(thing)
        if learned := _learned(thing):
            return learned
        try:
            reduced = thing.__reduce_ex__(4)
        except TypeError:
            return cloudpickle.dumps(thing)  # which knows more types, such as that of sys.stdout
        return [list(part) if isinstance(part, Iterator) else part for part in reduced]

    def _definition(self, thing: ModuleType | type | FunctionType) -> object:
        module = thing if isinstance(thing, ModuleType) else sys.modules.get(thing.__module__)
        if module and _is_installed(module):
            release = getattr(sys.modules.get(module.__name__.partition(".")[0]), "__version__", None)
            captured = inspect.getclosurevars(thing).nonlocals if isinstance(thing, FunctionType) else None
            return module.__name__, getattr(thing, "__qualname__", ""), str(release), _source(module), captured
        if module:
            self.modules.add(module)
        if isinstance(thing, FunctionType):
            used = {name: thing.__globals__[name] for name in _names(thing.__code__) if name in thing.__globals__}
            captured = inspect.getclosurevars(thing).nonlocals
            return thing.__code__, thing.__defaults__, thing.__kwdefaults__, used, captured
        members = {name: value for name, value in vars(thing).items() if _is_written(name, value)}
        return getattr(thing, "__bases__", ()), members


def _learned(thing: Any) -> object:
    """The parts of a trained model whose pickle changes though the model does not; None for anything else."""
    torch, policies = sys.modules.get("torch"), sys.modules.get("stable_baselines3.common.policies")
    if torch and isinstance(thing, torch.Tensor):  # its pickle holds its address in memory
        return str(thing.dtype), tuple(thing.shape), repr(thing.tolist()).encode()
    if policies and isinstance(thing, policies.BasePolicy):  # a prediction switches its layers' mode, and is kept
        own = {
            name: value for name, value in vars(thing).items() if name not in ("training", "action_dist", "_modules")
        }
        return type(thing), own, repr(thing), thing.state_dict()
    return None


def _source(module: ModuleType) -> bytes:
    """A user's installed package can change without a new version number."""
    path = Path(getattr(module, "__file__", None) or "")
    return path.read_bytes() if path.suffix == ".py" and path.is_file() else b""


def _is_written(name: str, member: object) -> bool:
    """Whether a member of a class or module is its author's, and not Python's bookkeeping."""
    if isinstance(member, FunctionType | property):
        return True
    return not name.startswith(("__", "_abc_")) and not inspect.isdatadescriptor(member)


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names(constant)


def _is_installed(module: ModuleType) -> bool:
    file = getattr(module, "__file__", None)
    if module.__name__ == "__main__":
        return False
    return file is None or "site-packages" in Path(file).parts or any(map(Path(file).is_relative_to, _INSTALLED))
