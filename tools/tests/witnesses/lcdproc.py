# SPDX-License-Identifier: GPL-2.0-only
"""Has the LCDproc in the given folder drive the PCF8576's model as Olimex's MOD-LCD-1x9."""

import os
import subprocess
import sys
import time
from pathlib import Path

from witness import Board

# The segment pin and the backplane of a to g in the right digit, as Olimex's own library has
# them. Each digit to the left is four pins higher.
DIGIT = [(2, 3), (0, 3), (0, 0), (2, 0), (3, 2), (3, 1), (2, 1)]
NUMERALS = ["abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"]


def write(root, board, text):
    """LCDd leaves its farewell on the glass."""
    config = Path("/run/LCDd.conf")
    config.write_text(
        f"[server]\nDriverPath={next(root.glob('usr/lib/*/lcdproc'))}/\nDriver=Olimex_MOD_LCD1x9\n"
        f'User=root\nReportLevel=1\nGoodBye="{text}"\n'
        f"[Olimex_MOD_LCD1x9]\nDevice=/dev/{board.find('i2c-*').name}\n"
    )
    command = [root / "usr/sbin/LCDd", "-f", "-c", config]
    with (Path(os.environ["OUT"]) / "LCDd.log").open("a") as log:
        server = subprocess.Popen(command, stdout=log, stderr=log)
    with server:
        time.sleep(1)
        server.terminate()


def read(board):
    glass, text = board.glass(), ""
    for first in range(32, -1, -4):
        spots = zip("abcdefg", DIGIT)
        lit = "".join(part for part, (x, y) in spots if not glass.getpixel((first + x, y)))
        text += str(NUMERALS.index(lit)) if lit in NUMERALS else "?"
    return text


def expect(what, found, wanted):
    print("ok" if found == wanted else f"found {found}\nnot ok", f"- {what}")


board = Board("lcdproc")
for text in ("012345678", "987654321"):
    write(Path(sys.argv[1]), board, text)
    expect(f"LCDproc's {text} reads so on Olimex's glass", read(board), text)

state = board.read("state")
expect("LCDproc sets 1:4 at 1/3 bias", (state["mux"], state["bias"], state["blink"]), (4, 3, 0))
# It turns the display on before it has written the RAM.
broken = [line.split(":")[0] for line in (board.debugfs / "violations").read_text().splitlines()]
expect("LCDproc breaks only the rule of random RAM", broken, ["random RAM"])
