"""The typed answer that every calculating tool returns."""

from typing import Annotated, Any, Generic, Literal, NamedTuple, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict

from belt_mcp.mechanics.rules import Severity
from belt_mcp.units.display import significant, with_unit

Number = Annotated[float, AfterValidator(significant)]
WarningCode = Literal[
    "ambiguous_name",
    "ambiguous_number",
    "ambiguous_route",
    "approximation_error",
    "assumed_unit",
    "assumed_value",
    "belt_mismatch",
    "crossed_belt",
    "fails_standard_rating",
    "few_teeth_in_mesh",
    "fractional_teeth",
    "high_belt_speed",
    "high_ratio",
    "high_slip",
    "lock_out",
    "long_center",
    "low_clearance",
    "low_wrap",
    "mixed_units",
    "not_same_rating",
    "not_stock",
    "overloaded",
    "short_center",
    "short_span",
    "small_pulley",
    "unrated",
    "unverified_data",
    "wide_belt",
]


class Record(BaseModel):
    """A part of an answer. A field that does not apply is None, and is left out of the JSON."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)


class Measure(Record):
    value: Number
    unit: str

    def __str__(self) -> str:
        return with_unit(self.value, self.unit)


class Input(Record):
    name: str
    read_as: str


class Step(Record):
    name: str
    formula: str
    substitution: str
    value: Number
    unit: str | None = None
    meaning: str


class Caution(Record):
    code: WarningCode
    severity: Severity
    message: str
    fix: str


ResultsT = TypeVar("ResultsT", bound=Record)


class Answer(Record, Generic[ResultsT]):
    """What a calculating tool returns. `results` is the tool's own record."""

    summary: str
    results: ResultsT
    inputs: list[Input]
    steps: list[Step] | None = None
    warnings: list[Caution]
    sources: list[str]

    def structure(self) -> dict[str, Any]:
        """Return the answer as MCP's `structuredContent`."""
        return self.model_dump(exclude_none=True)


class Picture(NamedTuple):
    """What the drawing tool returns: a file's bytes, and what they show."""

    caption: str
    """Markdown, with any warnings."""
    format: Literal["png", "svg", "dxf"]
    data: bytes
