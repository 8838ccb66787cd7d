"""The pull that a toothed belt can carry. Pull, not power, so that a stalled shaft has a rating."""

import math
from typing import NamedTuple

from belt_mcp.catalog.ratings import (
    Polyurethane,
    ToothedMethod,
    ToothedTable,
    Trapezoidal,
    toothed_methods,
)
from belt_mcp.catalog.tables import band_from, band_up_to, interpolate, interpolate_grid
from belt_mcp.mechanics.drive import Drive, belt_speed, whole
from belt_mcp.mechanics.rules import mesh_factor, under
from belt_mcp.mechanics.unrated import UnratedError, off_table, require_within
from belt_mcp.units.dimensions import LENGTH, SPEED, VELOCITY

WIDTH_EXPONENT = 1.14
MOST_TEETH_COUNTED = 12
"""The polyurethane method shares the load among no more teeth than this."""
TIGHT_SHARE = 8 / 7
"""Gates runs toothed belts at a tension ratio of 8, so the tight span holds 8/7 of the pull."""


class ToothedRating(NamedTuple):
    """pull = (base + addition) × the three factors − centrifugal, up to the cord limit."""

    method: ToothedMethod
    width: float
    base: float
    width_factor: float
    mesh_factor: float
    addition: float = 0.0
    length_factor: float = 1.0
    centrifugal: float = 0.0
    cord_limit: float = math.inf

    @property
    def pull(self) -> float:
        factors = self.width_factor * self.length_factor * self.mesh_factor
        return max(
            min((self.base + self.addition) * factors - self.centrifugal, self.cord_limit), 0
        )

    def least_width(self, pull: float) -> float | None:
        """Return the method's own estimate of the width for a pull, if it has one."""
        if isinstance(self.method, Polyurethane):
            return self.width * pull / (self.base * self.width_factor * self.mesh_factor)
        if isinstance(self.method, ToothedTable) or not self.pull:
            return None
        base_width = self.method.base_width
        at_base = self.mesh_factor * (self.base - self.centrifugal * base_width / self.width)
        return base_width * math.pow(pull / at_base, 1 / WIDTH_EXPONENT) if at_base > 0 else None


def _trapezoidal(method: Trapezoidal, drive: Drive, speed: float, width: float) -> ToothedRating:
    """ISO 5295: F = kz·kw·Ta − m·(b/b0)·v², with kw = (b/b0)^1.14."""
    running = belt_speed(drive.pair.small, speed)
    require_within("the belt speed", running, (0, drive.type.max_speed or math.inf), VELOCITY)
    # Lists round inch widths to a tenth of a millimeter.
    widths = drive.type.widths[0] * 0.98, drive.type.widths[-1] * 1.02
    require_within("the width", width, widths, LENGTH)
    share = width / method.base_width
    mesh = mesh_factor(drive.teeth_in_mesh or 0)
    centrifugal = method.mass * share * running**2
    return ToothedRating(
        method, width, method.tension, share**WIDTH_EXPONENT, mesh, centrifugal=centrifugal
    )


def _polyurethane(method: Polyurethane, drive: Drive, speed: float, width: float) -> ToothedRating:
    """F = force on a tooth × width in cm × teeth in mesh."""
    force = interpolate(method.speeds, method.tooth_force, speed)
    if force is None:
        raise off_table("the small pulley's speed", speed, method.speeds, SPEED)
    cords = interpolate(method.widths, method.cord_tension, width)
    if cords is None:
        raise off_table("the width", width, method.widths, LENGTH)
    teeth = min(whole(drive.teeth_in_mesh or 0), MOST_TEETH_COUNTED)
    if teeth == 0:
        raise UnratedError("no whole tooth is in mesh")
    return ToothedRating(method, width, force, width / LENGTH["cm"].factor, teeth, cord_limit=cords)


def _tabled(table: ToothedTable, drive: Drive, speed: float, width: float) -> ToothedRating:
    teeth, diameter = drive.small_teeth or 0, drive.pair.small
    require_within("the small pulley's tooth count", teeth, table.teeth, None)
    # Rated torque only rises as a belt slows, so the slowest row is safe down to a standstill.
    speed = max(speed, table.speeds[0])
    require_within("the small pulley's speed", speed, table.speeds, SPEED)
    cell = interpolate_grid(table.speeds, table.teeth, table.power or table.torque, speed, teeth)
    if cell is None:
        raise UnratedError("the table has no entry for this pulley at {}", (speed, SPEED))
    per_pull = belt_speed(diameter, speed) if table.power else diameter / 2

    width_factor = interpolate(table.widths, table.width_factors, width)
    if width_factor is None:
        raise off_table("the width", width, table.widths, LENGTH)
    if table.width_min_teeth:
        fewest = table.width_min_teeth[band_up_to(table.widths, width) or 0]
        if under(teeth, fewest):
            raise UnratedError(
                "a belt {} wide is rated from {} teeth", (width, LENGTH), (fewest, None)
            )

    belt_teeth = round(drive.length / (drive.type.pitch or 1))
    band = band_from(table.belt_teeth_from, belt_teeth)
    if band is None or belt_teeth > table.longest_belt:
        lengths = table.belt_teeth_from[0], table.longest_belt
        raise off_table("the belt's tooth count", belt_teeth, lengths, None)

    addition = 0.0
    if table.addition and (column := band_from(table.ratio_from, drive.pulleys.speed_ratio)):
        addition = interpolate(table.speeds, [row[column] for row in table.addition], speed) or 0.0
    return ToothedRating(
        table,
        width,
        cell / per_pull,
        width_factor,
        mesh_factor(drive.teeth_in_mesh or 0),
        addition / per_pull,
        table.length_factors[band],
    )


def rate_toothed_belt(drive: Drive, driver_speed: float, width: float) -> ToothedRating:
    """Rate a belt of one width by the first of its type's methods that covers the drive."""
    if drive.pair.crossed:
        raise UnratedError("no maker rates a crossed toothed belt")
    speed = drive.pulleys.small_speed(driver_speed)
    failure = None
    for method in toothed_methods(drive.type):
        try:
            if isinstance(method, ToothedTable):
                return _tabled(method, drive, speed, width)
            if isinstance(method, Polyurethane):
                return _polyurethane(method, drive, speed, width)
            return _trapezoidal(method, drive, speed, width)
        except UnratedError as error:
            failure = failure or error
    raise failure or UnratedError(f"no rating is on record for {drive.type.name} belts")


def narrowest(
    drive: Drive, driver_speed: float, pull: float, start_pull: float = 0.0
) -> tuple[ToothedRating, bool]:
    """Return the narrowest stock width that holds, or the widest rated; and whether it holds."""
    rating, failure = None, None
    for width in drive.type.widths:
        try:
            rating = rate_toothed_belt(drive, driver_speed, width)
        except UnratedError as error:
            failure = failure or error
            continue
        starts = not start_pull or not under(rate_toothed_belt(drive, 0, width).pull, start_pull)
        if starts and not under(rating.pull, pull):
            return rating, True
    if rating is None:
        raise failure or UnratedError(f"no rating is on record for {drive.type.name} belts")
    return rating, False
