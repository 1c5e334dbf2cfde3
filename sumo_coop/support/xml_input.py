"""A scenario's XML files in a form that Python's parsers read. SUMO also takes gzip, and encodings such as GBK."""

import codecs
import gzip
import re
import zlib
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from xml.etree.ElementTree import ParseError
from xml.parsers.expat import ExpatError

READ_ERRORS = (OSError, EOFError, zlib.error, ValueError, LookupError, ParseError, ExpatError)  # reading or parsing
_DECLARED = re.compile(rb"""<\?xml[^>]*?\sencoding\s*=\s*["']([\w.-]+)["']""")
_BYTES_AT_ONCE = 1 << 16


def xml_bytes(path: Path) -> bytes:
    return b"".join(xml_pieces(path))


def xml_pieces(path: Path) -> Iterator[bytes]:
    """The file's content, unpacked. It is recoded to UTF-8 if it declares another encoding that extends ASCII."""
    with path.open("rb") as file:
        stream = gzip.GzipFile(fileobj=file) if file.peek(2).startswith(b"\x1f\x8b") else file
        pieces = iter(lambda: stream.read(_BYTES_AT_ONCE), b"")
        first = next(pieces, b"")
        declared = _DECLARED.match(first)
        if not declared or codecs.lookup(declared[1].decode()).name == "utf-8":
            yield from chain([first], pieces)
            return
        first = first[: declared.start(1)] + b"UTF-8" + first[declared.end(1) :]
        for text in codecs.iterdecode(chain([first], pieces), declared[1].decode()):
            yield text.encode()
