"""Reads a part number into everything that it can mean."""

import re
from dataclasses import replace
from typing import NamedTuple

from belt_mcp.catalog import friction_names, pulley_names, toothed_names
from belt_mcp.catalog.belt_types import BeltType
from belt_mcp.catalog.belts import Belt
from belt_mcp.catalog.pulley_names import NamedPulley
from belt_mcp.units.parsing import tidy

_SEPARATORS = re.compile(r"[\s_/-]+")
_IDLE_SPACE = re.compile(r"(?<!\d) | (?!\d)")
_DOUBLE_SIDED = re.compile(r"^TP|DL$|(?<![A-Z])D(?=(?:\d+M|A?T\d|XL|[LH]\d*$))")


class Meanings(NamedTuple):
    belts: list[Belt]
    """The belts that the name is as likely to mean as any."""
    unlikely: list[Belt]
    """Belts that it fits too, but which are not what people mean by it."""
    pulleys: list[NamedPulley]


def normalize(name: str) -> str:
    """Drop case, and every separator except a single space between two digits.

    >>> normalize("htd 450 - 5m - 15"), normalize("10 T2,5 / 380")
    ('HTD450 5M15', '10T2.5 380')
    """
    name = tidy(name).upper().replace(",", ".").replace("×", "X")
    return _IDLE_SPACE.sub("", _SEPARATORS.sub(" ", name))


def read_part_number(name: str, hint: BeltType | None = None) -> Meanings:
    """Return what a name can mean. `hint` is the belt type, if the user gave one."""
    text = normalize(name)
    if not text.isascii():
        return Meanings([], [], [])
    belts = [*toothed_names.read(text), *friction_names.read(text, hint)]
    if not belts and (single := _DOUBLE_SIDED.sub(" ", text, count=1)) != text:
        belts = [
            replace(belt, written=tidy(name).upper(), fields=(*belt.fields, ("D", "double-sided")))
            for belt in toothed_names.read(normalize(single))
        ]
    belts = belts or list(toothed_names.read_described(tidy(name).upper()))
    if hint and any(hint.admits(belt.type) for belt in belts):
        belts = [belt for belt in belts if hint.admits(belt.type)]
    pulleys = [each for each in pulley_names.read(text) if each.in_stock or not belts]
    likely = _likeliest(belts)
    return Meanings(likely, [belt for belt in belts if belt not in likely], pulleys)


def _likeliest(belts: list[Belt]) -> list[Belt]:
    """Narrow readings down where the trade would, and leave the truly ambiguous alone."""
    if len(belts) < 2:
        return belts
    # A ribbed belt is ordered with its ribs, so 480H with none is the timing belt.
    belts = [belt for belt in belts if belt.type.family != "ribbed" or belt.ribs] or belts
    if any(belt.type.toothed for belt in belts) and not toothed_names.teeth_or_mm(belts):
        return [belt for belt in belts if belt.listing] or belts
    return belts
