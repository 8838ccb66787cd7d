"""Small readers of answers, and a length formula that owes nothing to the package."""

import math
from pathlib import Path

import pytest

from belt_mcp import BeltError

ROOT = Path(__file__).parent.parent
DRIVE = {"driver_pulley": "100 mm", "driven_pulley": "250 mm", "center_distance": "400 mm"}

FAN = {
    # The worked example of Optibelt's V-belt manual.
    "driver_pulley": "280 mm",
    "driven_pulley": "500 mm",
    "belt": "SPB4000",
    "belts": 8,
    "power": "132 kW",
    "driver_speed": 1485,
    "service_factor": 1.3,
}


def drive(driver, driven, center, unit="mm", **more):
    sizes = {"driver_pulley": driver, "driven_pulley": driven, "center_distance": center}
    return {name: f"{size} {unit}" for name, size in sizes.items()} | more


def teeth(driver, driven, **more):
    return {"driver_pulley": f"{driver}T", "driven_pulley": f"{driven}T"} | more


def wrapped(small, degrees):
    """Return a drive with the wrap that a textbook problem states in place of a layout."""
    center = 10 * small
    return drive(small, small + 2 * center * math.cos(math.radians(degrees / 2)), center)


def place(name, x, y, pulley, side="inside"):
    size = pulley if isinstance(pulley, str) else f"{pulley} mm"
    return {"name": name, "x": f"{x} mm", "y": f"{y} mm", "pulley": size, "side": side}


SERPENTINE = [
    place("crank", 0, 0, 160),
    place("tensioner", -85, 130, 70, "back"),
    place("alternator", -210, 240, 60),
    place("idler", -40, 330, 76),
    place("water pump", 55, 165, 110, "back"),
    place("steering", 200, 300, 125),
    place("compressor", 250, -20, 120),
]


def step(answer, name):
    (found,) = (each for each in answer.steps if each.name == name)
    return found


def codes(answer):
    return {warning.code: warning.severity for warning in reversed(answer.warnings)}


def warning(answer, code):
    return next(each for each in answer.warnings if each.code == code)


def alarms(answer):
    return [warning.code for warning in answer.warnings if warning.severity != "note"]


def refusal(tool, **arguments):
    with pytest.raises(BeltError) as caught:
        tool(**arguments)
    return str(caught.value)


def near(expected, rel=1e-6, abs=None):
    return pytest.approx(expected, rel=None if abs else rel, abs=abs)


def length_by_cosine(small, large, center, crossed=False):
    """Return the handbook's L = 2C·sin θ + θ·d + (π − θ)·D, where cos θ = (D − d)/2C."""
    theta = math.acos((large + small if crossed else large - small) / (2 * center))
    arcs = (
        (math.pi - theta) * (large + small)
        if crossed
        else theta * small + (math.pi - theta) * large
    )
    return 2 * center * math.sin(theta) + arcs
