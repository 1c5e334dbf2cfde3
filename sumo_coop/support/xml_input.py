"""Read a scenario's XML files. SUMO also takes gzip and encodings such as GBK, which Python's own parsers do not."""

from collections.abc import Callable
from io import BufferedIOBase
from pathlib import Path
from types import SimpleNamespace
from typing import Any
from xml.etree.ElementTree import Element, TreeBuilder

from lxml import etree

READ_ERRORS = (OSError, ValueError, LookupError, SyntaxError)  # of reading, of parsing, and of a missing attribute


def read_xml(path: Path) -> Element:
    """The root, without text and comments. Attributes are quicker to read from Python's elements than from lxml's."""
    builder = TreeBuilder()
    scan_xml(path, builder.start, builder.end)
    return builder.close()


def scan_xml(path: Path, start: Callable[[str, dict[str, str]], object], end: Callable[[str], object]) -> None:
    """Report where each element starts and ends, and keep none in memory."""
    _parse(path, SimpleNamespace(start=lambda tag, given: start(tag, given or {}), end=end, close=lambda: None))


def copy_xml(path: Path, copy: BufferedIOBase, change: Callable[[str, dict[str, str], dict[str, str]], object]) -> None:
    """In UTF-8, with little memory. `change` gets each tag, its attributes, which it may change, and its parent's."""
    opened: list[tuple[Any, dict[str, str]]] = [(None, {})]

    class Copier(SimpleNamespace):
        def start(self, tag: str, given: dict[str, str], namespaces: dict[str, str]) -> None:
            change(tag, attributes := dict(given), opened[-1][1])
            element = file.element(tag, attributes, {prefix or None: name for prefix, name in namespaces.items()})
            element.__enter__()
            opened.append((element, attributes))

        def end(self, _tag: str) -> None:
            opened.pop()[0].__exit__(None, None, None)

    with etree.xmlfile(copy, encoding="utf-8") as file:
        _parse(path, Copier(data=file.write, close=lambda: None))


def xml_bytes(path: Path) -> bytes:
    """The document, unpacked and in UTF-8."""
    content: bytes = etree.tostring(_parse(path, None), encoding="utf-8")
    return content


def _parse(path: Path, target: object) -> Any:
    path.open("rb").close()  # given a target, lxml takes a missing file for one without elements
    parser = etree.XMLParser(target=target, resolve_entities="internal", decompress=True, huge_tree=True)
    return etree.parse(path.absolute(), parser)
