"""The makers' tension constants and the printer targets, as records."""

from functools import cache
from typing import Literal, Self

from pydantic import model_validator

from belt_mcp.catalog.loading import Axis, Column, Entry, Source, check_same_length, read_data
from belt_mcp.errors import UnreadableError, either


class NoTargetError(UnreadableError):
    """A printer whose maker publishes no tension, or no note over a known span."""


class ToothedConstants(Entry):
    type: str
    method: Literal["sdp", "powergrip", "poly_chain"]
    source: Source
    widths: Axis
    mass_factor: Column
    stiffness: Column
    minimum: Column

    @model_validator(mode="after")
    def _check(self) -> Self:
        check_same_length(self.widths, self.mass_factor, self.stiffness, self.minimum)
        return self


class Centrifugal(Entry):
    types: tuple[str, ...]
    source: Source
    mass: float


class VStiffness(Entry):
    type: str
    source: Source
    mass_factor: float
    stiffness: float


class ByWidth(Entry):
    type: str
    source: Source
    widths: Axis
    tension: Column


class ByDiameter(Entry):
    types: tuple[str, ...]
    source: Source
    deflection_force: bool = False
    smallest: float = 0.0
    up_to: Axis
    new: Column
    run_in: Column
    run_in_max: Column = ()

    @model_validator(mode="after")
    def _check(self) -> Self:
        check_same_length(self.up_to, self.new, self.run_in, self.run_in_max or self.run_in)
        return self


class TensionTables(Entry):
    toothed: tuple[ToothedConstants, ...]
    by_width: tuple[ByWidth, ...]
    centrifugal: tuple[Centrifugal, ...]
    v_stiffness: tuple[VStiffness, ...]
    by_diameter: tuple[ByDiameter, ...]


class PrinterTarget(Entry):
    """A published target: a note over a span, or a tension with the belt's mass."""

    name: str
    aliases: tuple[str, ...] = ()
    belt_type: str = "GT2"
    source: Source
    span: float | None = None
    frequency: float | None = None
    tension: float | None = None
    mass: float | None = None
    width: float | None = None
    instead: str | None = None
    """What is published, for a printer whose target cannot be tied to a span."""


@cache
def tension_tables() -> TensionTables:
    return TensionTables.model_validate(read_data("tension"))


@cache
def printer_targets() -> tuple[PrinterTarget, ...]:
    return tuple(map(PrinterTarget.model_validate, read_data("printers")["printer"]))


def _printer_key(name: str) -> str:
    return "".join(filter(str.isalnum, name.lower())).removesuffix("s").removesuffix("belt")


def find_printer(name: str) -> PrinterTarget:
    """Return a printer's target, or say why there is none to use."""
    key, targets = _printer_key(name), printer_targets()
    for target in targets:
        if key in map(_printer_key, (target.name, *target.aliases)):
            if target.instead:
                raise NoTargetError(f"has no target over a known span. {target.instead}")
            return target
    usable = [target.name for target in targets if not target.instead]
    if key and (near := [each for each in usable if key in _printer_key(each)]):
        raise UnreadableError(f"has several targets. Write {either(near)}.")
    raise NoTargetError(f"has no target on record. There are {either(usable, 'and')}.")
