"""The units of each dimension, and how people spell them.

A user's text is only ever looked up in these tables. pint sees nothing but the expressions
written here, because its parser misreads everyday spellings and can be made to hang.
"""

import re
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from threading import Lock
from typing import Any

_PINT_LOCK = Lock()
"""Tools run on several threads, and a pint registry is not made to be shared by them."""


@cache
def _registry() -> Any:
    import pint  # Deferred: a server that has only listed its tools has no use for it.

    return pint.UnitRegistry(Path(__file__).with_name("definitions.txt"))


@dataclass(frozen=True, eq=False)
class Unit:
    symbol: str
    expression: str
    """The unit in pint's terms."""
    spellings: str = ""
    """Other ways to write it, separated by commas."""
    us: bool = False
    thousands: bool = False
    """Whether values in the thousands are usual, which makes 1,200 mean 1200."""

    @cached_property
    def factor(self) -> float:
        """The unit's size in SI."""
        with _PINT_LOCK:
            return float(_registry().Quantity(self.expression).to_root_units().magnitude)


_JOINERS = re.compile(r"[\s.·⋅•*×^-]+")


def spelling_key(spelling: str) -> str:
    """Reduce a unit's spelling to what tells it from others.

    >>> spelling_key("N·m") == spelling_key("n-M") == spelling_key("N. m")
    True
    """
    return _JOINERS.sub("", spelling.lower().replace(" per ", "/").replace("metre", "meter"))


@dataclass(frozen=True, eq=False)
class Dimension:
    """A kind of quantity. Results use its first unit, or its first US one."""

    noun: str
    example: str
    units: tuple[Unit, ...]
    bare: bool = False
    """Whether a number with no unit can only mean the first unit."""

    @cached_property
    def by_spelling(self) -> dict[str, Unit]:
        return {
            spelling_key(spelling): unit
            for unit in self.units
            for spelling in (unit.symbol, *filter(None, unit.spellings.split(",")))
        }

    @cached_property
    def us_unit(self) -> Unit:
        return next((unit for unit in self.units if unit.us), self.units[0])

    def __getitem__(self, spelling: str) -> Unit:
        return self.by_spelling[spelling_key(spelling)]


MM = Unit("mm", "mm", "millimeter, millimeters, mms", thousands=True)
INCH = Unit("in", "inch", "inch, inches, ins, \", '', zoll", us=True)
FOOT = Unit("ft", "ft", "foot, feet, '", us=True)
LENGTH = Dimension(
    "a length",
    "400 mm or 15.75 in",
    (MM, Unit("cm", "cm", "centimeter, centimeters"), Unit("m", "m", "meter, meters"), INCH, FOOT),
)
RPM = Unit(
    "rpm",
    "turn / minute",
    "rpms, r/min, rev/min, revs/min, /min, 1/min, min-1, U/min, tr/min, revolutions per minute",
    thousands=True,
)
SPEED = Dimension(
    "a shaft speed",
    "1750 rpm",
    (
        RPM,
        Unit("Hz", "turn / s", "hertz, rev/s, revs/s, rev/sec, r/s, rps, 1/s, /s, s-1"),
        Unit("rad/s", "turn / (2 * pi) / s", "rad/sec, radians per second"),
    ),
    bare=True,
)
VELOCITY = Dimension(
    "a belt speed",
    "10 m/s",
    (Unit("m/s", "m / s"), Unit("ft/min", "ft / minute", "fpm", us=True, thousands=True)),
)
KW = Unit("kW", "1000 * W", "kilowatt, kilowatts")
HP = Unit("hp", "hp", "horsepower, bhp", us=True)
POWER = Dimension(
    "a power",
    "7.5 kW or 10 hp",
    (
        KW,
        Unit("W", "W", "watt, watts", thousands=True),
        HP,
        Unit("PS", "metric_horsepower", "CV, metric hp"),
    ),
)
TORQUE = Dimension(
    "a torque",
    "10 Nm or 90 lbf-in",
    (
        Unit("N·m", "N * m", "newton meter, newton meters"),
        Unit("N·cm", "N * cm"),
        Unit("N·mm", "N * mm", "mNm", thousands=True),
        Unit("kN·m", "1000 * N * m"),
        Unit("lbf·in", "lbf * inch", "lb in, lbs in, in lb, in lbs, in lbf, inch pounds", us=True),
        Unit("lbf·ft", "lbf * ft", "lb ft, lbs ft, ft lb, ft lbs, ft lbf, foot pounds", us=True),
        Unit("oz·in", "ozf * inch", "ozf in, in oz, ounce inches", us=True),
        Unit("kgf·cm", "kgf * cm", "kg cm"),
        Unit("kgf·m", "kgf * m", "kg m"),
        Unit("gf·cm", "gf * cm", "g cm", thousands=True),
    ),
)
LBF = Unit("lbf", "lbf", "lb, lbs, pound, pounds, pound force, pounds force", us=True)
FORCE = Dimension(
    "a force",
    "90 N or 20 lbf",
    (
        Unit("N", "N", "newton, newtons", thousands=True),
        Unit("daN", "10 * N"),
        Unit("kN", "1000 * N"),
        LBF,
        Unit("ozf", "ozf", "oz, ounce, ounces", us=True),
        Unit("kgf", "kgf", "kg, kgs, kp, kilogram, kilograms"),
        Unit("gf", "gf", "g, gram, grams", thousands=True),
    ),
)
FREQUENCY = Dimension(
    "a frequency",
    "110 Hz",
    (Unit("Hz", "1 / s", "hertz, 1/s, /s, cps", thousands=True), Unit("kHz", "1000 / s")),
    bare=True,
)
ANGLE = Dimension(
    "an angle",
    "120 deg",
    (Unit("deg", "deg", "°, degs, degree, degrees, o"), Unit("rad", "rad", "radian, radians")),
    bare=True,
)
MASS_PER_LENGTH = Dimension(
    "a mass per length",
    "8.4 g/m or 0.12 lb/ft",
    (
        Unit("kg/m", "kg / m"),
        Unit("g/m", "g / m", thousands=True),
        Unit("lb/ft", "lb / ft", "lbs/ft", us=True),
        Unit("lb/in", "lb / inch", us=True),
        Unit("oz/ft", "oz / ft", us=True),
    ),
)
SHARE = Dimension("a percentage", "2 %", (Unit("%", "percent", "percent, per cent, pct"),))
DURATION = Dimension(
    "a number of hours", "16 h", (Unit("h", "hour", "hr, hrs, hour, hours, h/day"),), bare=True
)

DIMENSIONS = (
    LENGTH,
    SPEED,
    VELOCITY,
    POWER,
    TORQUE,
    FORCE,
    FREQUENCY,
    ANGLE,
    MASS_PER_LENGTH,
    SHARE,
    DURATION,
)
