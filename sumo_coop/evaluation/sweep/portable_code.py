"""A controller as one value, to be used in another process and recognised in a later comparison."""

import hashlib
import io
import pickle
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from copy import deepcopy
from dataclasses import dataclass, field
from functools import _lru_cache_wrapper, cached_property, lru_cache
from pathlib import Path
from types import CodeType
from typing import Any

import cloudpickle

from sumo_coop.errors import InputError
from sumo_coop.policy.advice import Controller
from sumo_coop.support.own_modules import own_modules
from sumo_coop.support.user_code import user_code


@dataclass(frozen=True)
class PortableCode:
    what: str  # for messages
    digest: str
    pickled: bytes = field(repr=False)  # with the user's own modules, which a worker cannot be expected to have
    folders: tuple[Path, ...]  # of the modules that it may import later

    def load(self) -> Any:
        """In a process that does nothing else."""
        sys.path[:0] = map(str, self.folders)
        with user_code(f"copying {self.what}"):
            return pickle.loads(self.pickled)


def portable(code: object, what: str, folders: Sequence[str] = (), used: bool = False) -> PortableCode:
    """A controller that may have been `used` in a run is recognised by what it is after its `reset`."""
    with _own_modules_by_value():
        try:
            pickled, repeatable = _pickled(_Pickler, code), _pickled(_RepeatablePickler, code)
        except (TypeError, ValueError, RuntimeError, pickle.PicklingError) as error:
            raise InputError(f"{what} cannot be sent to another process: {error}") from None
        if used and isinstance(code, Controller) and type(code).reset is not Controller.reset:
            with suppress(InputError), user_code(what):  # `reset` fails, as each run will report, or opens a file
                copy = deepcopy(code)
                copy.reset()
                repeatable = _pickled(_RepeatablePickler, copy)
    digest = hashlib.sha256(repeatable).hexdigest()
    return PortableCode(what, digest, pickled, tuple(Path(folder).absolute() for folder in folders))


@contextmanager
def _own_modules_by_value() -> Iterator[None]:
    with ExitStack() as registered:
        for name in own_modules().keys() - cloudpickle.list_registry_pickle_by_value():
            cloudpickle.register_pickle_by_value(sys.modules[name])
            registered.callback(cloudpickle.unregister_pickle_by_value, sys.modules[name])
        yield


def _pickled(pickler: type["_Pickler"], code: object) -> bytes:
    pickler(stream := io.BytesIO()).dump(code)
    return stream.getvalue()


def _cached(function: Callable[..., object], parameters: dict[str, Any]) -> object:
    return lru_cache(**parameters)(function)


class _Pickler(cloudpickle.Pickler):  # type: ignore[misc]
    """cloudpickle sends a cached function by its name, which another process does not find if it is the user's own."""

    def reducer_override(self, thing: Any) -> Any:
        if type(thing) is cached_property:  # in Python 3.11 it holds a lock
            return cached_property, (thing.func,), {"attrname": thing.attrname}
        if isinstance(thing, _lru_cache_wrapper):
            home = thing.__module__
            if home not in sys.modules or home in ("__main__", *cloudpickle.list_registry_pickle_by_value()):
                return _cached, (thing.__wrapped__, thing.cache_parameters())
        return super().reducer_override(thing)


class _RepeatablePickler(_Pickler):
    """Leaves out what differs from one process to the next, so its pickles can be compared but not loaded."""

    def persistent_id(self, thing: Any) -> object:
        torch, policies = sys.modules.get("torch"), sys.modules.get("stable_baselines3.common.policies")
        if type(thing) is str:  # pickle notes whether two equal ones are the same object
            return thing.encode(errors="surrogatepass")
        if type(thing) in (set, frozenset):
            return sorted(thing, key=repr)
        if isinstance(thing, CodeType):  # without its file and lines, which change in a notebook
            return [thing.co_code, list(thing.co_consts), list(thing.co_names), list(thing.co_varnames)]
        if str(type(thing).__module__).startswith("_frozen_importlib"):  # how a module was found
            return b""
        if torch and isinstance(thing, torch.Tensor):  # its pickle holds its address in memory
            return [str(thing.dtype), list(thing.shape), repr(thing.tolist())]
        if policies and isinstance(thing, policies.BasePolicy):  # a prediction switches its mode, and is kept
            own = {key: one for key, one in vars(thing).items() if key not in ("training", "action_dist", "_modules")}
            return [type(thing), own, repr(thing), thing.state_dict()]
        return None

    def reducer_override(self, thing: object) -> Any:
        reduced = super().reducer_override(thing)
        if reduced is NotImplemented or not isinstance(thing, type) or len(reduced) < 3:  # no class sent by value
            return reduced
        make, arguments, state, *rest = reduced
        state[0].pop("__doc__", None)  # that of a dataclass shows its defaults, with their addresses in memory
        without_id = tuple(one for one in arguments if not re.fullmatch("[0-9a-f]{32}", str(one)))  # a random one
        return make, without_id, state, *rest
