"""Make docs/img/gui.png: sumo-gui's window during a run in mixed traffic.

xvfb-run -a -s "-screen 0 1280x800x24" python tools/gui_screenshot.py
"""

import time
from pathlib import Path

from PIL import ImageGrab

import sumo_coop

ROOT = Path(__file__).parent.parent
CONFIG = ROOT / "scenarios" / "four_arms" / "scenario.sumocfg"
PICTURE = ROOT / "docs" / "img" / "gui.png"
MOMENT = 108  # [s]
MESSAGES = 84  # [px] of message pane and status bar, cut off


def photograph(done: float, _: float | None) -> None:
    if done == MOMENT:
        time.sleep(1)  # the window is drawn by another process
        screen = ImageGrab.grab()
        left, top, right, bottom = screen.getbbox()  # all else on a virtual screen is black
        screen.crop((left, top, right, bottom - MESSAGES)).save(PICTURE, optimize=True)


if __name__ == "__main__":
    options = ["--scale", "1.8", "--delay", "0", "--end", str(MOMENT)]
    sumo_coop.run(CONFIG, share=0.8, gui=True, sumo_options=options, progress=photograph)
