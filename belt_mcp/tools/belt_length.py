"""The belt for two pulleys at a known center distance."""

from belt_mcp.catalog.belts import Belt
from belt_mcp.report.answer import Answer, Measure, Number, Record
from belt_mcp.report.builder import Report
from belt_mcp.tools.common import cautions, explain, offers
from belt_mcp.tools.definition import tool
from belt_mcp.tools.inputs.arguments import Arg, required
from belt_mcp.tools.inputs.drive import CENTER_RANGE, DRIVER_SPEED, TwoPulleys, at_center
from belt_mcp.tools.inputs.kinds import RANGE, Range
from belt_mcp.units.dimensions import ANGLE, SPEED, VELOCITY


class Arguments(TwoPulleys):
    center_distance: Arg[Range] = required(RANGE, CENTER_RANGE)
    driver_speed: Arg[float | None] = DRIVER_SPEED


class Results(Record):
    belt_length: Measure
    approximate_length: Measure
    inside_length: Measure | None
    outside_length: Measure | None
    shortest_belt: Measure | None
    longest_belt: Measure | None
    span: Measure
    wrap_driver: Measure
    wrap_driven: Measure
    speed_ratio: Number
    diameter_ratio: Number | None
    driven_speed: Measure | None
    belt_speed: Measure | None
    stock_belts: list[offers.StockBelt] | None
    more_stock_belts: int | None


@tool(
    Arguments, {"driver_pulley": "100 mm", "driven_pulley": "250 mm", "center_distance": "400 mm"}
)
def belt_length(given: Arguments, report: Report) -> Answer[Results]:
    """Which belt fits two pulleys a known distance apart? Gives the exact length, wraps and
    speeds, and with belt_type the stock belts to buy.
    """
    centers, speed, show = given.center_distance, given.driver_speed, report.show
    pulleys = given.pulleys(report)
    drive = at_center(report, pulleys, centers.middle)
    kind, layout = drive.type, drive.layout

    explain.length(report, drive)
    explain.wrap(report, drive)
    diameter_ratio = explain.ratio(report, pulleys)
    driven_speed, belt_speed = explain.speeds(report, pulleys, speed) if speed else (None, None)
    cautions.judge(report, drive, speed)
    cautions.judge_textbook(report, layout.textbook_length, drive.length)
    offer = offers.for_drive(report, drive, centers)

    shortest, longest = (None if centers.single else pulleys.at(end).length for end in centers)
    inside, outside = offers.printed_lengths(report, Belt(kind, drive.length))
    levels = {"inside": inside, "outside": outside}
    printed = ", ".join(f"{at} {name}" for name, at in levels.items() if at and name != kind.line)
    summary = [
        f"The range takes belts from {show(shortest)} to {show(longest)}; figures are for "
        "its middle."
        if shortest and longest
        else "",
        f"The belt's {kind.line} length is {show(drive.length)}{printed and f' ({printed})'}, with "
        f"{show(layout.wrap_small, ANGLE)} of wrap on the small pulley.",
    ]
    return report.answer(
        offer.placed_in(summary, centers),
        Results(
            belt_length=report.measure(drive.length),
            approximate_length=report.measure(layout.textbook_length),
            inside_length=inside,
            outside_length=outside,
            shortest_belt=report.measure(shortest),
            longest_belt=report.measure(longest),
            span=report.measure(layout.span),
            wrap_driver=report.measure(drive.wrap_driver, ANGLE),
            wrap_driven=report.measure(drive.wrap_driven, ANGLE),
            speed_ratio=pulleys.speed_ratio,
            diameter_ratio=diameter_ratio,
            driven_speed=report.measure(driven_speed, SPEED),
            belt_speed=report.measure(belt_speed, VELOCITY),
            stock_belts=offer.belts,
            more_stock_belts=offer.left_out,
        ),
    )
