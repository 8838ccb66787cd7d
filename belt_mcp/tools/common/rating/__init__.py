"""Rates a drive by its belt's own method, and shows the working."""

from belt_mcp.mechanics.rules import under
from belt_mcp.mechanics.unrated import UnratedError
from belt_mcp.report.builder import Report
from belt_mcp.tools.common.rating import grip, toothed, v_belt
from belt_mcp.tools.common.rating.grip import grip_of
from belt_mcp.tools.common.rating.job import Capacity, Job

__all__ = ["Capacity", "Job", "grip_of", "overloaded", "rate"]


def rate(report: Report, job: Job) -> Capacity:
    kind = job.drive.type
    try:
        if kind.toothed:
            return toothed.rate(report, job)
        if job.friction or job.max_tension or kind.made_to_length:
            return grip.rate(report, job)
        if kind.generic:
            raise UnratedError(
                "the section is not known; give belt_type, or friction and max_tension"
            )
        return v_belt.rate(report, job)
    except UnratedError as error:
        return Capacity(unrated=error.describe(report.show))


def overloaded(report: Report, job: Job) -> bool:
    """Return whether the load is known to be over the rating, showing no working."""
    pull = rate(report.aside(), job).pull
    return pull is not None and under(pull * job.belts.number, job.pull)
