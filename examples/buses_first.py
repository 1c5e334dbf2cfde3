"""A controller that stops cooperative cars for a bus whose path they would cross.

sumo-coop run SCENARIO.sumocfg --controller examples/buses_first.py:BusesFirst
"""

from sumo_coop import Advice, Controller


class BusesFirst(Controller):
    def decide(self, junction):
        buses = [one for one in junction.vehicles if one.length > 10 and 0 < one.distance < 80]
        return {
            car.id: Advice(stop=True, reason="a bus is coming")
            for car in junction.vehicles
            if car.cooperative and car.length <= 10
            if any(bus.lane != car.lane and junction.separation(car, bus) for bus in buses)
        }
