# SPDX-License-Identifier: GPL-2.0-only
"""Usage: reference.py

The workloads' reference for any frames on a chip with RAM in pages, by brute force.
As a program, it prints the lines of kunit/workloads/cycles.txt for the chips on SPI.
"""

import gzip
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from scenes import Frame

WORKLOADS = Path(__file__).resolve().parents[2] / "kunit/workloads"
BYTE_US, TRANSFER_US = 2, 20


def changed_columns(ram: Frame, frame: Frame, scroll: int) -> Iterator[int]:
    """For each page, a bit for each byte that must be written."""
    for top in range(0, len(ram), 8):
        columns = 0
        for y in range(top, top + 8):
            columns |= ram[y] ^ frame[y - scroll]
        yield columns


@dataclass(frozen=True)
class Chip:
    """Costs are bus cycles. Each update starts with opening_cycles, which guard against noise."""

    address_cycles: int
    opening_cycles: int = 0
    has_clear: bool = False
    has_scroll: bool = True

    def page(self, columns: int) -> int:
        """A command if it has changed, an address for each run, and the changed bytes."""
        runs = (columns & ~(columns << 1)).bit_count()
        return bool(columns) + self.address_cycles * runs + columns.bit_count()

    def write(self, ram: Frame, frame: Frame, scroll: int) -> int:
        return sum(map(self.page, changed_columns(ram, frame, scroll)))

    def with_commands(self, cost: int, scrolls: bool) -> int:
        return cost + scrolls + self.opening_cycles

    def update(self, old: Frame, old_scroll: int, new: Frame, scroll: int) -> int:
        cost = self.write(old[-old_scroll:] + old[:-old_scroll], new, scroll)
        if self.has_clear:
            cost = min(cost, 2 + self.write([0] * len(old), new, scroll))
        scrolls = scroll != old_scroll
        return self.with_commands(cost, scrolls) if cost or scrolls else 0

    def cheapest_each_time(self, frames: list[Frame]) -> int:
        total = scroll = 0
        choices = range(len(frames[0]) if self.has_scroll else 1)
        for old, new in pairwise(frames):
            cost, scroll = min((self.update(old, scroll, new, to), to) for to in choices)
            total += cost
        return total

    def staying_at(self, frames: list[Frame], scroll: int) -> int:
        """The move counts three times, since a driver has to learn that it pays."""
        move = min(
            self.update(frames[0], 0, frames[0], to) for to in range(scroll, len(frames[0]), 8)
        )
        return 3 * move + sum(
            self.update(old, scroll, new, scroll) for old, new in pairwise(frames)
        )

    def reference(self, frames: list[Frame]) -> int:
        """Scrolls that are whole pages apart cost the same to stay at."""
        return min(
            self.cheapest_each_time(frames),
            *(self.staying_at(frames, scroll) for scroll in range(8)),
        )


class SpiChip(Chip):
    """Costs are microseconds. Each change between commands and data starts a transfer."""

    def page(self, columns: int) -> int:
        if not columns:
            return 0
        address_us = self.address_cycles * BYTE_US + 2 * TRANSFER_US
        gaps = re.findall("0+", f"{columns:b}".rstrip("0"))
        return (
            (1 + columns.bit_count()) * BYTE_US
            + address_us
            + sum(min(len(gap) * BYTE_US, address_us) for gap in gaps)
        )

    def with_commands(self, cost: int, scrolls: bool) -> int:
        """They join the first address, if there is one."""
        return (cost or TRANSFER_US) + (scrolls + self.opening_cycles) * BYTE_US


# By the size of their glass
CHIPS = {(120, 32): Chip(1, has_clear=True), (128, 64): Chip(2, opening_cycles=1)}
SPI_CHIPS = {
    (128, 64): SpiChip(2, opening_cycles=1),
    (84, 48): SpiChip(1, opening_cycles=4, has_scroll=False),
}


def workload(scene: str, width: int, height: int) -> list[Frame]:
    data = gzip.decompress((WORKLOADS / f"{scene}-{width}x{height}.pbm.gz").read_bytes())
    header, pitch = len(f"P4\n{width} {height}\n"), (width + 7) // 8
    size = pitch * height
    return [
        [int.from_bytes(data[row : row + pitch]) for row in range(top, top + size, pitch)]
        for top in range(header, len(data), header + size)
    ]


def main() -> None:
    scenes = re.findall(r"^(\w+) +120x32", (WORKLOADS / "cycles.txt").read_text(), re.MULTILINE)
    for (width, height), chip in SPI_CHIPS.items():
        whole = chip.update([0] * height, 0, [(1 << width) - 1] * height, 0)
        for scene in scenes:
            frames = workload(scene, width, height)
            figures = f"{whole * (len(frames) - 1):8} {chip.cheapest_each_time(frames):10}"
            print(f"{scene:10} {f'{width}x{height}':6} {figures}")


if __name__ == "__main__":
    main()
