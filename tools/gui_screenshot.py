"""Make docs/img/gui.png: sumo-gui's window during a run in mixed traffic.

xvfb-run -a -s "-screen 0 1100x640x24" python tools/gui_screenshot.py
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from PIL import ImageGrab

import sumo_coop

PICTURE = Path(__file__).parent.parent / "docs" / "img" / "gui.png"
GENERATE = ["--roads", "4", "--layout", "arms", "--speed", "11", "--length", "400"]
DEMAND = ["--rate", "0.45", "--noncoop-rate", "0.1"]
MOMENT = 70  # [s]
MESSAGES = 84  # [px] of message pane and status bar, cut off


def photograph(done: float, _: float | None) -> None:
    if done == MOMENT:
        time.sleep(1)  # the window is drawn by another process
        window = ImageGrab.grab()
        window.crop((0, 0, window.width, window.height - MESSAGES)).quantize(128).save(PICTURE, optimize=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([sys.executable, "-m", "sumo_coop", "generate", folder, *GENERATE, *DEMAND], check=True)
        width, height = ImageGrab.grab().size
        window = ["--window-pos", "0,0", "--window-size", f"{width},{height}", "--end", str(MOMENT)]
        config = next(Path(folder).glob("*.sumocfg"))
        sumo_coop.run(config, seed=1, gui=True, sumo_options=window, progress=photograph)


if __name__ == "__main__":
    main()
