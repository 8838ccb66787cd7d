"""The steps of the geometry: each formula with its numbers and its meaning."""

import math

from belt_mcp.catalog import stock
from belt_mcp.catalog.belt_types import BeltType
from belt_mcp.catalog.belts import Belt
from belt_mcp.catalog.pulley_names import NamedPulley
from belt_mcp.errors import an, either
from belt_mcp.mechanics.drive import Drive, Load, Pulley, Pulleys, teeth_of
from belt_mcp.mechanics.rules import Severity
from belt_mcp.report.builder import Report
from belt_mcp.tools.common.cautions import relies_on
from belt_mcp.units.dimensions import ANGLE, LENGTH, MM, POWER, SPEED, TORQUE, VELOCITY
from belt_mcp.units.display import quoted


def pulley(report: Report, role: str, given: Pulley, kind: BeltType) -> None:
    """Show how a pulley's diameter was found, unless it was simply stated."""
    n, name = report.show.number, f"{role}_{kind.line}_diameter"
    if given.counted and kind.pitch:
        meaning = "The circle that the belt's cords follow."
        report.step(
            name,
            "z·p/π",
            f"{given.teeth} × {report.show.digits(kind.pitch)}/π",
            given.diameter,
            LENGTH,
            meaning,
        )
    elif given.rim and kind.rim_offset:
        sign, side = ("−", "inside") if kind.rim_offset > 0 else ("+", "outside")
        report.cite(*kind.sources[:1])
        report.step(
            name,
            f"OD {sign} offset",
            f"{n(given.rim)} {sign} {n(abs(kind.rim_offset))}",
            given.diameter,
            LENGTH,
            f"On {an(kind.name)} pulley the {kind.line} line lies {side} the rim.",
        )
    if kind.pitch and not given.teeth:
        _fractional(report, role, given, kind)


def _fractional(report: Report, role: str, given: Pulley, kind: BeltType) -> None:
    teeth = teeth_of(given, kind) or 0
    as_rim = teeth * (1 - (kind.rim_offset or 0) / given.diameter)
    fix = f"Count the teeth, and give {max(math.floor(teeth), 1)}T or {math.floor(teeth) + 1}T."
    if not given.rim and kind.rim_offset and abs(as_rim - round(as_rim)) < 0.06:
        fix = (
            f"That is the outside diameter of a {round(as_rim)}T pulley. If so, give "
            f"{round(as_rim)}T."
        )
    report.warn(
        "fractional_teeth",
        "warning",
        f"The {role.replace('_', ' ')} pulley works out at {teeth:.2f} teeth, which is not a "
        "whole number.",
        fix,
    )


def pulley_name(report: Report, named: NamedPulley) -> str:
    if named.teeth:
        return an(f"{named.teeth}-tooth {named.type.name} pulley")
    return an(f"{named.grooves}-groove {named.type.name} sheave of {report.show(named.diameter)}")


def belt(report: Report, given: Belt) -> None:
    """Show how a belt's length on its line was found, and say if nobody lists it."""
    kind, n = given.type, report.show.number
    name = f"{kind.line}_length"
    if given.given_as:
        level, stated = given.given_as
        sign = "+" if level == "inside" else "−"
        report.cite(*kind.sources[:1])
        report.step(
            name,
            f"{level} length {sign} offset",
            f"{n(stated)} {sign} {n(abs(given.length - stated))}",
            given.length,
            LENGTH,
            f"Geometry pairs the {kind.line} length with {kind.line} diameters.",
        )
    elif kind.pitch and given.whole_teeth:
        working = f"{quoted(given.teeth or 0)} × {report.show.digits(kind.pitch)}"
        report.step(name, "teeth × p", working, given.length, LENGTH, "The length along the cords.")
    namesake = given.namesake() if given.fields else None
    if namesake and abs(namesake.length - given.length) > MM.factor:
        report.warn(
            "ambiguous_name",
            "note",
            f"{given.designation} follows the RMA figures here. A European belt of that number "
            f"has a datum length of {report.show(namesake.length)}, not "
            f"{report.show(given.length)}.",
            f'For the European belt, give belt_type "{namesake.type.name}".',
        )
    _availability(report, given)


def _availability(report: Report, given: Belt) -> None:
    kind = given.type
    near = [
        Belt(kind, each.size) for each in stock.neighbors(stock.stock_belts(kind), given.length)
    ]
    instead = (
        f"The nearest stock belts are {either((str(b.designation) for b in near), 'and')}."
        if near
        else ""
    )
    if given.teeth and not given.whole_teeth:
        report.warn(
            "fractional_teeth",
            "warning",
            f"The belt works out at {given.teeth:.2f} teeth, so no endless belt has this length.",
            instead or f"Use {math.floor(given.teeth)}T or {math.ceil(given.teeth)}T.",
        )
    elif near and not (given.listing or kind.more_lengths):
        # The lists are not complete, so a number that is printed on a belt gets the benefit.
        severity: Severity = "note" if given.fields or kind.family == "ribbed" else "warning"
        message = f"No catalog on record lists {an(kind.name)} belt of {report.show(given.length)}."
        report.warn("not_stock", severity, message, instead)


def _offset(report: Report, drive: Drive) -> tuple[str, str]:
    """Return D − d, or D + d for a crossed belt, in letters and in numbers."""
    n, pair = report.show.number, drive.pair
    sign = "+" if pair.crossed else "−"
    return f"(D {sign} d)", f"({n(pair.large)} {sign} {n(pair.small)})"


def length(report: Report, drive: Drive) -> None:
    """Show the textbook's three terms and the remainder, which add up to the exact length."""
    n, pair, layout = report.show.number, drive.pair, drive.layout
    (letters, numbers), center = _offset(report, drive), n(layout.center)
    report.step(
        "straight_spans",
        "2C",
        f"2 × {center}",
        layout.straight_spans,
        LENGTH,
        "The two straight runs between the pulleys.",
    )
    report.step(
        "wrap_arcs",
        "(π/2)(D + d)",
        f"(π/2)({n(pair.large)} + {n(pair.small)})",
        layout.wrap_arcs,
        LENGTH,
        "Half a turn round each pulley.",
    )
    cause = "Crossing tilts" if pair.crossed else "Unequal pulleys tilt"
    report.step(
        "diameter_correction",
        f"{letters}²/4C",
        f"{numbers}²/(4 × {center})",
        layout.diameter_correction,
        LENGTH,
        f"{cause} the spans, which takes more belt.",
    )
    exact = report.show.digits
    report.step(
        "exact_remainder",
        "exact length − the three terms",
        f"{exact(layout.length)} − {exact(layout.textbook_length)}",
        layout.exact_remainder,
        LENGTH,
        "What true tangents and arcs add to the textbook figure.",
    )


def wrap(report: Report, drive: Drive) -> None:
    letters, numbers = _offset(report, drive)
    sign, rest = ("+", "each pulley") if drive.pair.crossed else ("−", "the small pulley")
    report.step(
        "wrap_small",
        f"180° {sign} 2·asin({letters}/2C)",
        f"180° {sign} 2·asin({numbers}/(2 × {report.show.number(drive.center)}))",
        drive.layout.wrap_small,
        ANGLE,
        f"The arc of {rest} that the belt grips.",
    )
    if (mesh := drive.teeth_in_mesh) is not None:
        report.step(
            "teeth_in_mesh",
            "z × wrap/360°",
            f"{quoted(drive.small_teeth or 0)} × "
            f"{report.show(drive.layout.wrap_small, ANGLE)}/360°",
            mesh,
            None,
            "The small pulley's teeth that share the load; a full rating needs six.",
        )


def center(report: Report, drive: Drive, belt_length: float) -> float:
    """Show the catalogs' quadratic beside the exact center distance, and return the former."""
    n, pair = report.show.number, drive.pair
    letters, numbers = _offset(report, drive)
    free, approximate = pair.free_length(belt_length), pair.textbook_center(belt_length)
    report.step(
        "free_length",
        "b = L − (π/2)(D + d)",
        f"{n(belt_length)} − (π/2)({n(pair.large)} + {n(pair.small)})",
        free,
        LENGTH,
        "The belt that is left after half a turn round each pulley.",
    )
    report.step(
        "approximate_center_distance",
        f"(b + √(b² − 2{letters}²))/4",
        f"({n(free)} + √({n(free)}² − 2{numbers}²))/4",
        approximate,
        LENGTH,
        "The catalogs' quadratic, which inverts the textbook length.",
    )
    report.step(
        "center_distance",
        "the C whose tangents and arcs add up to L",
        f"C at L = {n(belt_length)}",
        drive.center,
        LENGTH,
        "The exact value, solved numerically.",
    )
    return approximate


def ratio(report: Report, pulleys: Pulleys, name: str = "speed_ratio") -> float | None:
    """Show the ratio. Return that of the listed diameters too, where it is another."""
    kind, n = pulleys.type, report.show.number
    driver, driven = pulleys.driver, pulleys.driven
    meaning = "Driver turns for each driven turn."
    if kind.speed_offset:
        relies_on(report, kind, "speed_offset")
        offset = n(kind.speed_offset)
        working = f"({n(driven.diameter)} + {offset})/({n(driver.diameter)} + {offset})"
        formula = "(driven + offset)/(driver + offset)"
        meaning += f" Speeds go by pitch diameters, which are larger than {kind.line} ones."
    elif driver.counted and driven.counted:
        formula, working = "driven teeth/driver teeth", f"{driven.teeth}/{driver.teeth}"
    else:
        formula, working = "driven/driver", f"{n(driven.diameter)}/{n(driver.diameter)}"
    report.step(name, formula, working, pulleys.speed_ratio, None, meaning)
    return driven.diameter / driver.diameter if kind.speed_offset else None


def belt_speed(report: Report, diameter: float, speed: float, value: float) -> None:
    working = f"π × {report.show(diameter)} × {report.show(speed, SPEED)}"
    meaning = "How fast the belt travels, from the driver's pitch diameter."
    report.step("belt_speed", "π·d·n", working, value, VELOCITY, meaning)


def speeds(report: Report, pulleys: Pulleys, driver_speed: float) -> tuple[float, float]:
    """Show the driven speed and the belt speed, and return them."""
    driven, running = driver_speed / pulleys.speed_ratio, pulleys.belt_speed(driver_speed)
    working = f"{report.show.number(driver_speed, SPEED)}/{quoted(pulleys.speed_ratio)}"
    report.step("driven_speed", "n/ratio", working, driven, SPEED, "Before any slip.")
    belt_speed(report, pulleys.driver_diameter, driver_speed, running)
    return driven, running


def design_load(report: Report, load: Load, factor: float) -> Load:
    """Show the load times its service factor, and return it."""
    design = load._replace(torque=load.torque * factor)
    name, dimension = ("power", POWER) if load.speed else ("torque", TORQUE)
    given, value = (load.power, design.power) if load.speed else (load.torque, design.torque)
    working = f"{report.show.number(given, dimension)} × {quoted(factor)}"
    meaning = "The load that the belts must be rated for."
    report.step(f"design_{name}", f"{name} × service factor", working, value, dimension, meaning)
    return design
