# SPDX-License-Identifier: GPL-2.0-only
"""Usage: generate.py FOLDER

Writes seeded scenes to FOLDER/NAME-SIZE.pbm. Prints "reference SIZE NAME cycles=N" for
each steady scene, and "change SIZE NAME" for each pair of one scene and the next.
"""

import sys
from itertools import pairwise, product
from pathlib import Path

from reference import CHIPS
from scenes import KINDS, generate, to_pbm

SEEDS = range(1, 8)
UPDATES = 120
# The benchmark counts the last 30 updates of a pair, and the change itself.
BEFORE, AFTER = 60, 31
# These leave another scroll behind with each seed.
SCROLLING = ("log", "smooth")


def main(folder: Path) -> None:
    for (width, height), chip in CHIPS.items():
        size = f"{width}x{height}"
        scenes = {
            f"{kind}{seed}": generate(kind, width, height, seed, 1 + UPDATES)
            for kind in KINDS
            for seed in SEEDS
        }
        for name, frames in scenes.items():
            (folder / f"{name}-{size}.pbm").write_bytes(to_pbm(frames, width))
            print(f"reference {size} {name} cycles={chip.reference(frames)}")
        for old, new, (seed, next_seed) in product(KINDS, KINDS, pairwise(SEEDS)):
            if seed != SEEDS[0] and old not in SCROLLING:
                continue
            first, second = f"{old}{seed}", f"{new}{next_seed}"
            frames = scenes[first][:BEFORE] + scenes[second][:AFTER]
            (folder / f"{first}+{second}-{size}.pbm").write_bytes(to_pbm(frames, width))
            print(f"change {size} {first}+{second}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
