# SPDX-License-Identifier: GPL-2.0-only
"""Inside the test kernel: connects luma.lcd and fbtft to the boards of boards.dtsi."""

import fcntl
import io
import os
import struct
import time
from pathlib import Path

from luma.core.interface.serial import spi
from luma.core.virtual import sevensegment
from luma.lcd import device
from PIL import Image, ImageOps

# Lines of enum muxlcd_sim_line
DC, RESET, SPARE = 8, 12, 14
# Lines of enum muxlcd_sim_serial_line
CLOCK, DATA, SELECT = 0, 1, 2


class Board:
    def __init__(self, label):
        self.label = label
        self.sysfs = Path("/sys/bus/platform/devices", f"sim-{label}")
        self.debugfs = Path("/sys/kernel/debug/muxlcd-sim", label)

    def find(self, pattern):
        return next(self.sysfs.glob(pattern))

    def read(self, name):
        words = (self.debugfs / name).read_text().split()
        return dict(zip(words[::2], map(int, words[1::2])))

    def restart_stats(self):
        (self.debugfs / "stats").write_text("\n")

    def glass(self):
        return Image.open(io.BytesIO((self.debugfs / "glass").read_bytes()))

    def shows(self, picture):
        """Whether the white pixels are the driven ones, which a PBM has as black."""
        glass = ImageOps.invert(self.glass().crop((0, 0, *picture.size)))
        if self.label in MIRRORED:
            glass = ImageOps.mirror(glass)
        return glass.tobytes() == picture.tobytes()


class Gpio:
    """What luma needs of RPi.GPIO, on a board's GPIO character device."""

    LOW, HIGH = 0, 1
    # From linux/gpio.h: GPIO_V2_LINE_FLAG_OUTPUT, two ioctls and struct gpio_v2_line_request
    OUT, GET_LINE, SET_VALUES = 8, 0xC250B407, 0xC010B40F
    REQUEST = struct.Struct("=I284xQ264xI24xi")
    # Virtual time would give a write none.
    WRITE_SECONDS = 5e-6

    def __init__(self, board):
        self.chip = os.open(f"/dev/{board.find('gpiochip*').name}", os.O_RDWR)
        self.lines = {}

    def setup(self, line, flags):
        answer = fcntl.ioctl(self.chip, self.GET_LINE, self.REQUEST.pack(line, flags, 1, 0))
        self.lines[line] = self.REQUEST.unpack(answer)[-1]

    def output(self, line, level):
        fcntl.ioctl(self.lines[line], self.SET_VALUES, struct.pack("=QQ", bool(level), 1))
        time.sleep(self.WRITE_SECONDS)

    def cleanup(self, lines=None):
        """The lines are released as the process ends."""


def luma_on_spi(board):
    gpio = Gpio(board)
    port = int(board.find("spi_master/spi*").name.removeprefix("spi"))
    bus = spi(gpio=gpio, port=port, bus_speed_hz=4_000_000, gpio_DC=DC, gpio_RST=RESET)
    return getattr(device, board.label.removeprefix("luma_"))(bus, gpio=gpio, gpio_LIGHT=SPARE)


def luma_digits(board):
    lcd = device.ht1621(Gpio(board), WR=CLOCK, DAT=DATA, CS=SELECT, gpio_LIGHT=SPARE)
    lcd.persist = True
    return sevensegment(lcd)


class Fbtft:
    """Draws on a framebuffer of RGB565, with the members that luma's displays have."""

    def __init__(self, board):
        fb = board.find("spi_master/spi*/spi*/graphics/fb*")
        self.file = Path("/dev", fb.name)
        self.size = tuple(map(int, (fb / "virtual_size").read_text().split(",")))

    def display(self, picture):
        self.file.write_bytes(bytes(byte for byte in picture.convert("L").tobytes() for _ in "hl"))
        time.sleep(0.1)


# Each board's label, and what starts its driver.
WITNESSES = {
    "luma_st7567": luma_on_spi,
    "luma_uc1701x": luma_on_spi,
    "luma_pcd8544": luma_on_spi,
    "fb_uc1701": Fbtft,
    "fb_pcd8544": Fbtft,
    "fb_tls8204": Fbtft,
}

# These are written for a glass whose leftmost column is on its highest segment pin.
MIRRORED = {"luma_st7567", "luma_uc1701x", "fb_uc1701"}
