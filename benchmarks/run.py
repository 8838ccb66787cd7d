"""Measures belt-mcp beside a bare SDK server, in one run, and prints a Markdown table."""

import asyncio
import json
import random
import sys
import time
from collections.abc import Iterator
from statistics import median
from typing import Any, NamedTuple

from mcp import Client, StdioServerParameters
from peer import BARE, OURS, Peer

SPAWNS, CALLS, SEARCHES, SOAK = 15, 600, 200, 20_000
PLAIN = {"driver_pulley": "100 mm", "driven_pulley": "250 mm", "center_distance": "400 mm"}
Call = tuple[str, dict[str, Any]]


class Figure(NamedTuple):
    name: str
    ours: float
    unit: str
    baseline: float | None = None
    most_ratio: float | None = None
    most: float | None = None

    def row(self) -> str:
        def shown(value: float) -> str:
            return f"{value:,.{0 if value >= 100 else 1 if value >= 10 else 2}f} {self.unit}"

        ratio = self.baseline and self.ours / self.baseline
        cells = [shown(self.baseline), f"{ratio:.2f}"] if self.baseline else ["", ""]
        target = ""
        if self.most_ratio and ratio:
            target = f"{self.most_ratio:g} ×: {'met' if ratio <= self.most_ratio else 'MISSED'}"
        elif self.most:
            target = f"{shown(self.most)}: {'met' if self.ours <= self.most else 'MISSED'}"
        return f"| {' | '.join([self.name, shown(self.ours), *cells, target])} |"


def geometry(rng: random.Random) -> dict[str, Call]:
    """Return a fresh question for each geometry tool, so that no cache can answer."""
    plain = {
        "driver_pulley": f"{rng.uniform(80, 140):.1f} mm",
        "driven_pulley": f"{rng.uniform(150, 300):.1f} mm",
        "center_distance": f"{rng.uniform(350, 700):.1f} mm",
    }
    toothed = {
        "driver_pulley": f"{rng.randint(18, 30)}T",
        "driven_pulley": f"{rng.randint(30, 60)}T",
    }
    apart = {"belt_type": "HTD 5M", "center_distance": f"{rng.uniform(100, 300):.1f} mm"}
    belt = {"belt": f"{5 * rng.randint(90, 200)}-5M-15"}
    return {
        "belt_length": ("belt_length", plain),
        "belt_length with stock belts": ("belt_length", plain | {"belt_type": "SPZ"}),
        "wrap_angle": ("wrap_angle", plain),
        "timing_tooth_count": ("timing_tooth_count", toothed | apart),
        "center_distance_from_belt": ("center_distance_from_belt", toothed | belt),
    }


def brief(rng: random.Random) -> Call:
    """Return a search of the whole catalog. Some cannot be met, and those take longest."""
    speed, center = rng.choice([100, 720, 1450, 1750, 2900]), rng.choice([80, 200, 500, 1200])
    return "design_drive", {
        "power": f"{10 ** rng.uniform(-2, 2.3):.4f} kW",
        "driver_speed": speed,
        "driven_speed": round(speed / 2 ** rng.uniform(-1.5, 3.5), 1),
        "center_distance": rng.choice([None, f"{center} to {1.4 * center:g} mm"]),
    }


def start_up() -> Iterator[Figure]:
    runs: dict[tuple[str, ...], list[tuple[float, float]]] = {OURS: [], BARE: []}
    for _ in range(SPAWNS):
        for arguments, found in runs.items():
            with Peer(arguments) as peer:
                found.append((1000 * peer.start_up, peer.memory))
    ours, bare = ([median(each) for each in zip(*found, strict=True)] for found in runs.values())
    yield Figure("Spawn to `tools/list`", ours[0], "ms", bare[0], 1.25)
    yield Figure("Resident memory then", ours[1], "MB", bare[1], 1.25)


def sizes(ours: Peer) -> Iterator[Figure]:
    def size(value: object) -> int:
        return len(json.dumps(value, separators=(",", ":"), ensure_ascii=False).encode())

    listed = [
        {key: tool[key] for key in ("name", "description", "inputSchema")} for tool in ours.tools
    ]
    answer = ours.call("belt_length", PLAIN)
    yield Figure("Names, descriptions and input schemas", size(listed), "B", most=28_000)
    yield Figure("Plain `belt_length` text", len(answer["content"][0]["text"]), "chars", most=1500)
    yield Figure("Plain `belt_length` structure", size(answer["structuredContent"]), "B", most=3000)


def round_trips(ours: Peer, bare: Peer, rng: random.Random) -> Iterator[Figure]:
    """Alternate between the servers, so that both see the same machine."""
    noops, times = [], {name: list[float]() for name in geometry(rng)}
    for _ in range(CALLS):
        for name, call in geometry(rng).items():
            noops.append(bare.time("noop", {"text": "x"}))
            times[name].append(ours.time(*call))
    noop = 1000 * median(noops)
    for name, each in times.items():
        yield Figure(f"Round trip: {name}", 1000 * median(each), "ms", noop, 2)
    yield Figure("Resident memory after those calls", ours.memory, "MB", bare.memory, 1.25)

    searches = [1000 * ours.time(*brief(rng)) for _ in range(SEARCHES)]
    yield Figure("Design search, median", median(searches), "ms", noop, most=100)
    yield Figure("Design search, worst", max(searches), "ms", noop, most=500)
    waits = [1000 * beside_a_search(ours, rng) for _ in range(50)]
    yield Figure("`belt_length` during a search, median", median(waits), "ms", noop)
    yield Figure("Resident memory after the searches", ours.memory, "MB", bare.memory, 1.25)


async def through_the_sdk(rng: random.Random) -> list[Figure]:
    """Time the same calls from the SDK's client, which checks each answer against its schema."""

    def client(arguments: tuple[str, ...]) -> Client:
        return Client(StdioServerParameters(command=sys.executable, args=["-P", *arguments]))

    async def timed(server: Client, call: Call) -> float:
        started = time.perf_counter()
        await server.call_tool(*call)
        return 1000 * (time.perf_counter() - started)

    noops, times = [], {name: list[float]() for name in geometry(rng)}
    async with client(OURS) as ours, client(BARE) as bare:
        for _ in range(CALLS):
            for name, call in geometry(rng).items():
                noops.append(await timed(bare, ("noop", {"text": "x"})))
                times[name].append(await timed(ours, call))
    return [
        Figure(f"From the SDK's client: {name}", median(each), "ms", median(noops), 2)
        for name, each in times.items()
    ]


def beside_a_search(ours: Peer, rng: random.Random) -> float:
    name, arguments = brief(rng)
    ours.send("tools/call", {"name": name, "arguments": arguments})
    started = time.perf_counter()
    quick = ours.send("tools/call", {"name": "belt_length", "arguments": PLAIN})
    arrivals = {ours.receive()["id"]: time.perf_counter() for _ in range(2)}
    return arrivals[quick] - started


def soak(ours: Peer, rng: random.Random) -> Iterator[Figure]:
    """Send varied calls, a fifth of them bad, and compare memory early and late."""

    def run(count: int) -> float:
        for number in range(count):
            name, arguments = rng.choice(list(geometry(rng).values()))
            bad = {"belt_type": f"{rng.random():.6f}"} if number % 5 == 0 else {}
            ours.call(*(brief(rng) if number % 200 == 1 else (name, arguments | bad)))
        return ours.memory

    before = run(SOAK // 10)
    yield Figure(f"Memory after {SOAK:,} more calls, against before", run(SOAK), "MB", before, 1.02)


def figures() -> Iterator[Figure]:
    rng = random.Random(1)
    yield from start_up()
    with Peer(OURS) as ours, Peer(BARE) as bare:
        yield Figure(
            "First call, which loads the catalog", 1000 * ours.time("belt_length", PLAIN), "ms"
        )
        yield from sizes(ours)
        yield from round_trips(ours, bare, rng)
        yield from soak(ours, rng)
    yield from asyncio.run(through_the_sdk(rng))


if __name__ == "__main__":
    print("| Measure | belt-mcp | Baseline | Ratio | Target |", "|---|---|---|---|---|", sep="\n")
    for figure in figures():
        print(figure.row(), flush=True)
