"""How far a shaft must be able to move: in to fit the belt, and out to take it up."""

import math
from functools import cache
from typing import NamedTuple, Self

from pydantic import model_validator

from belt_mcp.catalog.belt_types import BeltType
from belt_mcp.catalog.loading import Axis, Column, Entry, Source, check_same_length, read_data
from belt_mcp.catalog.tables import band_up_to


class Travel(Entry):
    group: str
    source: Source
    up_to: Axis
    installation: Column
    take_up: Column

    @model_validator(mode="after")
    def _check(self) -> Self:
        check_same_length(self.up_to, self.installation, self.take_up)
        return self


class Flanges(Entry):
    pitch: float
    source: Source
    one: float
    both: float


class _Allowances(Entry):
    travel: tuple[Travel, ...]
    flanges: tuple[Flanges, ...]


class Allowance(NamedTuple):
    installation: float | None
    take_up: float
    source: str
    flanges: Flanges | None

    @property
    def over_flanges(self) -> tuple[float | None, float | None]:
        """The whole installation allowance with one pulley flanged, and with both."""
        if self.flanges is None or self.installation is None:
            return None, None
        return self.installation + self.flanges.one, self.installation + self.flanges.both


@cache
def _allowances() -> _Allowances:
    return _Allowances.model_validate(read_data("allowances"))


def allowance(belt_type: BeltType, length: float) -> Allowance | None:
    """Return the makers' allowances for a belt, or None where they give none."""
    group = "toothed" if belt_type.toothed else belt_type.group
    table = next((each for each in _allowances().travel if each.group == group), None)
    if table is None or (row := band_up_to(table.up_to, length)) is None:
        return None
    pitch = belt_type.pitch or 0
    flanges = next((f for f in _allowances().flanges if math.isclose(f.pitch, pitch)), None)
    installation = None if math.isnan(table.installation[row]) else table.installation[row]
    return Allowance(installation, table.take_up[row], table.source, flanges)
