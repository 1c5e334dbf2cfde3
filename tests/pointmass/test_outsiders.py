from sumo_coop.pointmass.arrivals import Arrival
from sumo_coop.pointmass.outsiders import Outsiders
from sumo_coop.pointmass.scene import Scene
from sumo_coop.settings import Settings


def test_k_holds_the_true_entry_however_many_observations_are_lost():
    """A driver at v_M enters as early as it can, so an observation that is taken for newer than it is shows."""
    due = 5.0
    for seed in range(5):
        outsiders = Outsiders([Arrival(due, 0)], Scene(observation_loss=0.9), Settings(observation_delay=0.5), seed)
        for step in range(50):
            time = 0.1 * step
            outsiders.observe(time)
            assert due - 0.11 < time + outsiders.occupations[1][0].entry <= due
            outsiders.move(time, [])
