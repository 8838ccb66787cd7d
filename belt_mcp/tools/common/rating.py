"""Rates a drive by its belt's own method, and shows the working."""

import math
from typing import NamedTuple

from belt_mcp.catalog.ratings import Basis, Polyurethane, ToothedTable, VFit, v_method
from belt_mcp.mechanics import capstan, toothed_rating, v_rating
from belt_mcp.mechanics.capstan import Grip
from belt_mcp.mechanics.drive import Drive, whole
from belt_mcp.mechanics.tension import BeltSet
from belt_mcp.mechanics.toothed_rating import ToothedRating
from belt_mcp.mechanics.unrated import UnratedError
from belt_mcp.mechanics.v_rating import VRating
from belt_mcp.report.builder import Report
from belt_mcp.tools.common.cautions import relies_on
from belt_mcp.units.dimensions import (
    ANGLE,
    FORCE,
    LENGTH,
    MASS_PER_LENGTH,
    POWER,
    SPEED,
    TORQUE,
    VELOCITY,
)
from belt_mcp.units.display import quoted

_TENSION_NOTES = {
    "maker": "This is the maker's least, so size bearings for belt_tension's shaft load too.",
    "standard": "The standard runs the spans at 5 to 1.",
}


class Job(NamedTuple):
    """What is asked of a set of belts, and on what terms it is to be rated."""

    drive: Drive
    belts: BeltSet
    speed: float
    pull: float
    """The design pull on the whole set; zero if the load is not known."""
    start_pull: float = 0.0
    basis: Basis = "maker"
    friction: float | None = None
    groove_angle: float | None = None
    max_tension: float | None = None

    @property
    def belt_speed(self) -> float:
        return self.drive.pulleys.belt_speed(self.speed)

    @property
    def radius(self) -> float:
        """The driver's, which turns a pull into a torque."""
        return self.drive.pulleys.driver_diameter / 2


class Capacity(NamedTuple):
    basis: str | None = None
    pull: float | None = None
    """What one belt can carry, after every correction."""
    unrated: str = ""
    """Why there is no such figure."""
    tensions: tuple[float, float] | None = None
    """Tight and slack, for the whole set at the design load."""
    width: float | None = None
    """The width that was rated, if it had to be chosen."""
    width_required: float | None = None
    start_pull: float | None = None
    other: VRating | None = None


def rate(report: Report, job: Job) -> Capacity:
    kind = job.drive.type
    try:
        if kind.toothed:
            return _toothed(report, job)
        if job.friction or job.max_tension or kind.made_to_length:
            return _by_grip(report, job)
        if kind.generic:
            raise UnratedError(
                "the section is not known; give belt_type, or friction and max_tension"
            )
        return _v_belt(report, job)
    except UnratedError as error:
        return Capacity(unrated=error.describe(report.show))


def _v_belt(report: Report, job: Job) -> Capacity:
    drive, show = job.drive, report.show
    try:
        rating = v_rating.rate_v_belt(drive, job.speed, job.basis)
    except UnratedError as error:
        other = v_rating.other_basis(drive, job.speed, job.basis)
        return Capacity(unrated=error.describe(show), other=other)
    report.cite(*rating.sources)
    fitted = isinstance(v_method(drive.type, job.basis), VFit)
    small = f"{show(drive.pair.small)} at {show(drive.pulleys.small_speed(job.speed), SPEED)}"
    formula = "x·(c1 − c2/d − c3·x² − c4·log x), x = d·n" if fitted else "table"
    report.step(
        "basic_rating", formula, small, rating.basic, POWER, "One belt on two equal pulleys."
    )
    ratio = f"read at {quoted(drive.pair.large / drive.pair.small)}:1"
    report.step(
        "ratio_addition",
        "table",
        ratio,
        rating.addition,
        POWER,
        "The large pulley bends the belt less.",
    )
    wrap = f"read at {show(drive.layout.wrap_small, ANGLE)}"
    report.step("arc_factor", "table", wrap, rating.arc_factor, None, "Less wrap gives less grip.")
    _length_factor(report, drive, rating.length_factor)
    report.step(
        "rated_power",
        "(basic + addition) × arc × length",
        f"({show.number(rating.basic, POWER)} + {show.number(rating.addition, POWER)}) × "
        f"{quoted(rating.arc_factor)} × {quoted(rating.length_factor)}",
        rating.power,
        POWER,
        f"What one belt carries here, on the {job.basis} basis.",
    )
    tensions = v_rating.running_tensions(job.pull, rating.arc_factor, job.basis)
    if job.pull:
        grip = v_rating.GRIP[job.basis]
        report.step(
            "tight_tension",
            f"{grip:g}·F/arc factor",
            f"{grip:g} × {show.number(job.pull, FORCE)}/{quoted(rating.arc_factor)}",
            tensions[0],
            FORCE,
            "All the belts, at the design pull F; the slack span holds F less. "
            + _TENSION_NOTES[job.basis],
        )
    return Capacity(
        job.basis,
        rating.power / job.belt_speed,
        tensions=tensions,
        other=v_rating.other_basis(drive, job.speed, job.basis),
    )


def _length_factor(report: Report, drive: Drive, factor: float) -> None:
    working = f"read at {report.show(drive.length)}"
    report.step("length_factor", "table", working, factor, None, "A longer belt bends less often.")


def _toothed(report: Report, job: Job) -> Capacity:
    drive, number, width = job.drive, job.belts.number, job.belts.width
    if drive.type.generic:
        raise UnratedError("the profile is not known; give belt_type")
    pull = job.pull / number
    rating = toothed_rating.rate_toothed_belt(drive, job.speed, width) if width else None
    narrowest, holds = toothed_rating.narrowest(drive, job.speed, pull, job.start_pull / number)
    rating = rating or narrowest
    report.cite(rating.method.source)
    _explain_toothed(report, job, rating)
    if pull and (least := rating.least_width(pull)):
        meaning = "The method's own estimate, before rounding up to a stock width."
        working = f"for a pull of {report.show(pull, FORCE)}"
        report.step("least_width", "the rating, solved for width", working, least, LENGTH, meaning)
    tight = toothed_rating.TIGHT_SHARE * job.pull
    return Capacity(
        "maker",
        rating.pull,
        tensions=(tight, tight - job.pull),
        width=rating.width,
        width_required=narrowest.width if holds and pull else None,
        start_pull=toothed_rating.rate_toothed_belt(drive, 0, rating.width).pull
        if job.start_pull
        else None,
    )


def _explain_toothed(report: Report, job: Job, rating: ToothedRating) -> None:
    drive, show, n = job.drive, report.show, report.show.number
    scale, dimension = (job.belt_speed, POWER) if job.speed else (job.radius, TORQUE)
    name, mesh = "rated_power" if job.speed else "rated_torque", quoted(rating.mesh_factor)
    small = (
        f"{quoted(drive.small_teeth or 0)} teeth at "
        f"{show(drive.pulleys.small_speed(job.speed), SPEED)}"
    )
    if isinstance(rating.method, Polyurethane):
        meaning = "What one tooth carries for each cm of width."
        report.step("tooth_force", "table", f"read at {small}", rating.base, FORCE, meaning)
        working = (
            f"min({n(rating.base, FORCE)} × {quoted(rating.width_factor)} × {mesh}, "
            f"{n(rating.cord_limit, FORCE)})"
        )
        formula = "min(tooth force × width in cm × teeth, cord limit)"
        report.step(
            "rated_pull", formula, working, rating.pull, FORCE, "At most 12 teeth share the load."
        )
    else:
        working = f"read at {whole(drive.teeth_in_mesh or 0)} teeth in mesh"
        report.step(
            "mesh_factor",
            "table",
            working,
            rating.mesh_factor,
            None,
            "20 % less for each tooth under six.",
        )
        formula = "table" if isinstance(rating.method, ToothedTable) else "(b/b0)^1.14"
        meaning = "This width against the one that the rating is for."
        report.step(
            "width_factor", formula, f"at {show(rating.width)}", rating.width_factor, None, meaning
        )
    if isinstance(rating.method, ToothedTable):
        base, addition = rating.base * scale, rating.addition * scale
        report.step(
            "basic_rating",
            "table",
            f"read at {small}",
            base,
            dimension,
            "At the table's base width.",
        )
        if addition:
            working = f"read at {quoted(drive.pulleys.speed_ratio)}:1"
            report.step(
                "ratio_addition", "table", working, addition, dimension, "For a speed-down drive."
            )
        _length_factor(report, drive, rating.length_factor)
        formula = "(basic + addition) × width × length × mesh"
        working = (
            f"({n(base, dimension)} + {n(addition, dimension)}) × {quoted(rating.width_factor)} × "
            f"{quoted(rating.length_factor)} × {mesh}"
        )
    else:
        if not isinstance(rating.method, Polyurethane):
            working = (
                f"{mesh} × {quoted(rating.width_factor)} × {n(rating.base, FORCE)} − "
                f"{n(rating.centrifugal, FORCE)}"
            )
            meaning = "The allowed tension, less what the belt's own whirling takes."
            report.step(
                "rated_pull", "kz·kw·Ta − m·(b/b0)·v²", working, rating.pull, FORCE, meaning
            )
        formula = "pull × v" if job.speed else "pull × d/2"
        working = f"{show(rating.pull, FORCE)} × {show(scale, VELOCITY if job.speed else LENGTH)}"
    report.step(
        name, formula, working, rating.pull * scale, dimension, "What one belt carries here."
    )


def grip_of(report: Report, job: Job, mass: float | None) -> Grip:
    """Return the terms of the capstan equation, with a step for each."""
    drive, kind, show = job.drive, job.drive.type, report.show
    friction = job.friction or kind.friction
    groove = job.groove_angle or kind.groove_angle(drive.pair.small)
    if friction and groove:
        flat, friction = friction, capstan.wedged(friction, groove)
        working = f"{flat:g}/sin({show(groove, ANGLE)}/2)"
        meaning = "The groove wedges the belt, which multiplies its grip."
        report.step("effective_friction", "μ/sin(groove angle/2)", working, friction, None, meaning)
    elif kind.family == "v":
        friction = capstan.V_BELT_FRICTION
    if not friction:
        raise UnratedError(
            "the belt's material is not known; give friction (and max_tension, for a rating)"
            + (", or a belt_type such as flat A-3 or leather" if kind.family == "flat" else "")
        )
    report.cite("shigley")
    grip = Grip(friction, drive.layout.wrap_small, (mass or 0) * job.belt_speed**2)
    working = f"e^({quoted(friction)} × {quoted(grip.wrap)} rad)"
    meaning = "Tight over slack tension at the point of slip, centrifugal tension aside."
    report.step("tension_ratio", "e^(μθ)", working, grip.tension_ratio, None, meaning)
    if mass:
        working = f"{show(mass, MASS_PER_LENGTH)} × ({show(job.belt_speed, VELOCITY)})²"
        meaning = "The tension that only holds the belt on its curve."
        report.step("centrifugal_tension", "Tc = m·v²", working, grip.centrifugal, FORCE, meaning)
    else:
        message = "The belt's mass is not known, so centrifugal tension was left out."
        report.warn("assumed_value", "warning", message, "Give mass_per_length.")
    return grip


def _by_grip(report: Report, job: Job) -> Capacity:
    kind, belts, n = job.drive.type, job.belts, report.show.number
    pull, width, mass, limit = job.pull / belts.number, belts.width, belts.mass, job.max_tension
    if not limit and kind.tension_per_width and kind.mass_per_width:
        strength = kind.tension_per_width * capstan.pulley_factor(kind, job.drive.pair.small)
        relies_on(report, kind, "tension_per_width")
        if not width:
            width = _least_width(report.aside(), job, strength, kind.mass_per_width)
            mass = kind.mass_per_width * width
        limit = strength * width
        working = f"{report.show(width)} at Cp {strength / kind.tension_per_width:g}"
        meaning = "The tension allowed in the tight span, less what bending takes."
        report.step("max_tension", "width × Fa × Cp", working, limit, FORCE, meaning)
    grip = grip_of(report, job, mass)
    tight = grip.least_tight(pull)
    tensions = tight * belts.number, (tight - pull) * belts.number
    if not limit:
        why = "the belt's strength is not known; give max_tension"
        return Capacity("first principles", unrated=why, tensions=tensions)

    most = grip.most_pull(limit)
    report.step(
        "rated_power",
        "(T1 − Tc)(1 − e^(−μθ))·v",
        f"({n(limit, FORCE)} − {n(grip.centrifugal, FORCE)}) × {quoted(grip.usable)} × "
        f"{report.show(job.belt_speed, VELOCITY)}",
        most * job.belt_speed,
        POWER,
        "What one belt carries at the point of slip, when it is as tight as allowed.",
    )
    if pull and (used := grip.friction_used(limit, limit - pull)):
        working = f"T1 = {report.show(limit, FORCE)}, T2 = {report.show(limit - pull, FORCE)}"
        meaning = "The friction that the load calls on with the belt that tight."
        report.step("friction_used", "ln((T1 − Tc)/(T2 − Tc))/θ", working, used, None, meaning)
        initial = limit - pull / 2 - grip.centrifugal
        meaning = "The tension at rest that makes it that tight when running."
        report.step("initial_tension", "(T1 + T2)/2 − Tc", working, initial, FORCE, meaning)
    if mass:
        working = f"√({report.show(limit, FORCE)}/(3 × {report.show(mass, MASS_PER_LENGTH)}))"
        meaning = "The belt speed at which this belt carries most."
        report.step(
            "best_belt_speed", "√(T1/3m)", working, math.sqrt(limit / (3 * mass)), VELOCITY, meaning
        )
    needed = width * pull / most if width and pull and most and kind.family != "v" else None
    return Capacity("first principles", most, tensions=tensions, width=width, width_required=needed)


def _least_width(report: Report, job: Job, strength: float, mass: float) -> float:
    """Return the width of flat belt that just carries the load, from figures for unit width."""
    per_width = grip_of(report, job, mass).most_pull(strength)
    if not job.pull:
        raise UnratedError("the belt's width is not known; give width")
    if not per_width:
        raise UnratedError("at this speed the belt's whole strength goes to centrifugal tension")
    return job.pull / job.belts.number / per_width
