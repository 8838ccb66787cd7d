"""Turns a function of read arguments into a tool, and into the plain function that users import."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, ParamSpec, TypeVar, cast

from belt_mcp.errors import BeltError, UnreadableError
from belt_mcp.report.builder import Report
from belt_mcp.tools.inputs.arguments import Arg, Arguments, Kind, optional, text_of
from belt_mcp.tools.inputs.kinds import choose
from belt_mcp.tools.inputs.reading import Reading
from belt_mcp.units.dimensions import LENGTH, Unit, spelling_key

P = ParamSpec("P")
R = TypeVar("R")
A = TypeVar("A", bound="Settings")

_LENGTH_UNITS = [unit.symbol for unit in LENGTH.units]


def _read_length_unit(given: object, reading: Reading) -> Unit:
    reading.length_unit = LENGTH.by_spelling.get(spelling_key(text_of(given)))
    if reading.length_unit is None:
        raise UnreadableError(f"is not a unit of length. Give one of {', '.join(_LENGTH_UNITS)}.")
    return reading.length_unit


def _read_detail(given: object, reading: Reading) -> str:
    detail = choose(given, ("full", "brief"), {})
    reading.report.brief = detail == "brief"
    return detail


class Settings(Arguments):
    """The arguments that every tool takes."""

    length_unit: Arg[Unit | None] = optional(
        Kind(_read_length_unit, {"type": "string", "enum": _LENGTH_UNITS}, turn=0),
        "Of results. Default mm, or in if all given are.",
    )
    detail: Arg[str] = optional(
        Kind(_read_detail, {"type": "string", "enum": ["full", "brief"]}, turn=0),
        "Default full; brief omits steps.",
        "full",
    )


@dataclass(frozen=True)
class Tool(Generic[R]):
    name: str
    description: str
    example: Mapping[str, object]
    arguments: type[Settings]
    function: Callable[[Any, Report], R]
    slow: bool
    """Whether a call can take long enough to keep others waiting."""

    @property
    def returns(self) -> type[R]:
        return cast("type[R]", self.function.__annotations__["return"])

    def call(self, given: Mapping[str, object]) -> R:
        """Read the arguments and answer, or raise `BeltError`."""
        reading = Reading()
        read = self.arguments.read(given, reading)
        reading.finish()
        # A part number or a pitch sets the type too.
        vars(read)["type"] = reading.type
        try:
            return self.function(read, reading.report)
        except BeltError as error:
            raise reading.refusal(*error.problems) from None


TOOLS: dict[str, Tool[Any]] = {}


def tool(
    arguments: Callable[P, A], example: Mapping[str, object], slow: bool = False
) -> Callable[[Callable[[A, Report], R]], Callable[P, R]]:
    """Register a tool. Its docstring and `example` are what a model is told about it."""
    fields = cast("type[A]", arguments)

    def register(function: Callable[[A, Report], R]) -> Callable[P, R]:
        name, description = function.__name__, " ".join((function.__doc__ or "").split())
        definition = Tool(name, description, example, fields, function, slow)
        TOOLS[name] = definition

        def call(**given: object) -> R:
            return definition.call(given)

        keyword, empty = inspect.Parameter.KEYWORD_ONLY, inspect.Parameter.empty
        parameters = [
            inspect.Parameter(field, keyword, default=empty if arg.needed else None)
            for field, arg in fields.fields.items()
        ]
        call.__name__ = call.__qualname__ = name
        call.__module__, call.__doc__ = function.__module__, function.__doc__
        signature = inspect.Signature(parameters, return_annotation=definition.returns)
        vars(call)["__signature__"] = signature
        return cast("Callable[P, R]", call)

    return register
