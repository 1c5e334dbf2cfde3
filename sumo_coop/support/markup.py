"""Write SUMO's XML."""

from collections.abc import Iterable
from xml.etree import ElementTree


def element(tag: str, children: Iterable[ElementTree.Element] = (), /, **attributes: object) -> ElementTree.Element:
    """An XML element. A trailing underscore is dropped from an attribute's name, as in `from_`."""
    made = ElementTree.Element(tag, {name.removesuffix("_"): _text(value) for name, value in attributes.items()})
    made.extend(children)
    return made


def document(tag: str, children: Iterable[ElementTree.Element]) -> str:
    """The text of a whole file."""
    root = element(tag, children)
    ElementTree.indent(root, "    ")
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, encoding="unicode")}\n'


def _text(value: object) -> str:
    return f"{value:.9g}" if isinstance(value, float) else str(value)
