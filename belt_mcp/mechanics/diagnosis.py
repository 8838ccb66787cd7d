"""Orders the causes of some symptoms by the evidence. Nothing here is a probability."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from belt_mcp.catalog.troubleshooting import FAMILIES, Suspects, SymptomFamily, troubleshooting

Verdict = Literal["confirmed", "suspected", "possible", "ruled_out"]
_ORDER: tuple[Verdict, ...] = ("confirmed", "suspected", "possible", "ruled_out")


class Evidence(NamedTuple):
    verdict: Verdict
    text: str


@dataclass
class Lead:
    """A cause, and what points to it."""

    id: str
    symptoms: list[str] = field(default_factory=list)
    places: list[int] = field(default_factory=list)
    """Where it stands in each list that names it."""
    sourced: bool = False
    evidence: Evidence | None = None

    @property
    def verdict(self) -> Verdict:
        return self.evidence.verdict if self.evidence else "possible"


def families_for(symptoms: Sequence[str]) -> list[SymptomFamily]:
    """Return the families that can show all these symptoms, those that use the names first."""
    book = troubleshooting()
    able = [f for f in FAMILIES if all(book.suspects(name, f) for name in symptoms)]
    return [f for f in able if all(book.symptoms[name].of(f) for name in symptoms)] or able


def lists_for(
    symptoms: Sequence[str], families: Sequence[SymptomFamily]
) -> list[tuple[str, Suspects]]:
    """Return each list of causes once, with the symptom that led to it."""
    found: dict[int, tuple[str, Suspects]] = {}
    for name in symptoms:
        for family in families:
            if suspects := troubleshooting().suspects(name, family):
                found.setdefault(id(suspects), (name, suspects))
    return list(found.values())


def rank(lists: Sequence[tuple[str, Suspects]], evidence: Mapping[str, Evidence]) -> list[Lead]:
    """Order causes by evidence, then by how many symptoms share them, then as they are listed.

    A fault that the evidence confirms is reported even if no list names it.
    """
    leads: dict[str, Lead] = {}
    for symptom, suspects in lists:
        for place, cause in enumerate((*suspects.causes, *suspects.general)):
            lead = leads.setdefault(cause, Lead(cause))
            lead.symptoms += [symptom] * (symptom not in lead.symptoms)
            lead.places.append(place)
            lead.sourced |= cause in suspects.causes
    for cause, found in evidence.items():
        if cause in leads or found.verdict == "confirmed":
            leads.setdefault(cause, Lead(cause)).evidence = found
    return sorted(
        leads.values(),
        key=lambda lead: (
            _ORDER.index(lead.verdict),
            -len(lead.symptoms),
            -len(lead.places),
            sum(lead.places),
        ),
    )
