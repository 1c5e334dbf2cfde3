"""Read the small files that users write: settings and counts."""

from pathlib import Path

from sumo_coop.errors import InputError

MEGABYTE = 1_000_000
# A few lines are too little to choose among all code pages. Any that leaves ASCII and dashes as they are will do.
_ENCODINGS = "utf_8 utf_16 utf_16_le utf_16_be utf_32 cp1252 cp1250 cp1251 cp932 gb18030 latin_1"


def read_bytes(path: Path, megabytes: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(megabytes * MEGABYTE + 1)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    if len(data) > megabytes * MEGABYTE:
        raise InputError(f"{path} is too large: the limit is {megabytes} MB")
    return data


def decode(data: bytes) -> str:
    """The text, with a line feed at the end of each line. No text is rejected for being unlike prose."""
    from charset_normalizer import from_bytes  # slow to load, and most commands read no such file

    text = str(from_bytes(data, cp_isolation=_ENCODINGS.split(), threshold=float("inf")).best())
    return text.replace("\r\n", "\n").replace("\r", "\n")
