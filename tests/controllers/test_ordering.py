import subprocess

import libsumo
import pytest

import sumo_coop
from sumo_coop.simulation.launch import binary

EXITS = {"left": "top0", "straight": "right0", "right": "bottom0", "back": "left0"}


@pytest.mark.parametrize("side", [[], ["--lefthand"]])
def test_a_rule_sees_each_vehicles_turn_and_declared_type(crossroads, side):
    trips = "".join(
        f'<trip id="{turn}" type="van" depart="{2 * place}" from="left0A0" to="A0{end}" departSpeed="max"/>'
        for place, (turn, end) in enumerate(EXITS.items())
    )
    config = crossroads(f'<vType id="van"/>{trips}<trip id="other" depart="6" from="bottom0A0" to="A0top0"/>')
    cross = ["--grid", "--grid.number=1", "--grid.attach-length=200", *side, "-o=cross.net.xml"]
    subprocess.run([binary("netgenerate"), *cross], cwd=config.parent, check=True)
    seen = set()

    def rule(vehicles):
        seen.update((vehicle.id, vehicle.turn, vehicle.type) for vehicle in vehicles)
        return vehicles

    libsumo.start(["sumo", "-c", str(config)])
    try:
        libsumo.vehicle.setTau("left", 1.2)  # which gives it a private type
        with sumo_coop.attach(libsumo, share=1, order=rule):
            for _ in range(30):
                libsumo.simulationStep()
    finally:
        libsumo.close()
    assert seen == {(turn, turn, "van") for turn in EXITS} | {("other", "straight", "DEFAULT_VEHTYPE")}
