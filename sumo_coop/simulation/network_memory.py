"""The last network that was read, kept for the next episode. Reading a town's takes longer than loading a state."""

from collections.abc import Sequence
from functools import lru_cache
from hashlib import blake2b
from pathlib import Path

from sumo_coop.junctions.network import Network, read_network


def remembered_network(paths: Sequence[Path]) -> Network:
    try:
        digests = tuple(blake2b(path.read_bytes()).digest() for path in paths)
    except OSError:
        return read_network(paths)  # which names the cause
    return _read(tuple(path.resolve() for path in paths), digests)


@lru_cache(maxsize=1)
def _read(paths: tuple[Path, ...], digests: tuple[bytes, ...]) -> Network:
    """The digests are part of the key, as a script may write each episode's network to the same file."""
    return read_network(paths)
