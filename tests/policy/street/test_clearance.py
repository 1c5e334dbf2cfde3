"""What keeps a vehicle out of a junction, and what makes it warn the others."""

import pytest

from sumo_coop.policy.driver import Driver
from sumo_coop.policy.model.facts import Body, Road, Walker, Waypoint
from sumo_coop.policy.street.clearance import check_entry, check_way_through


def check(place, way, road, cleared=True, gives_way=True, zipping=False):
    driver = Driver(place.rules, 0, place.own, place.car, 100.0)
    driver.zipping = zipping
    check_entry(way, road, driver, True, cleared, gives_way)
    check_way_through(way, road, driver, True, cleared)
    return driver.clearance


@pytest.mark.parametrize("bar", [None, "lane", "closing", "detained", "earlier junction", "queue", "walker", "weaving"])
def test_what_bars_the_entry(junction, given, bar):
    place = junction()
    way, road = place.approach(-15.0, 10.0)
    given(road, contested=True, closing=bar == "closing", detained=bar == "detained", stray_beyond=bar == "weaving")
    road.waypoint.astray = bar == "lane"
    road.beyond = [Body(122.0, 7.5, 0.0)] if bar == "queue" else []
    road.walkers = [given(Walker(0.0, 18.0, 20.0, 27.0), remaining=5.0)] if bar == "walker" else []
    way.waypoints += [given(Waypoint(140.0), astray=True)]
    assert check(place, way, road, cleared=bar != "earlier junction").may_enter == (bar is None)


@pytest.mark.parametrize(
    "warning", [None, "disturbed", "people_near", "walker", "queue", "stop", "next junction", "crawler"]
)
@pytest.mark.parametrize("position", [-15.0, 22.0])
def test_what_may_slow_it_until_its_rear_is_through(junction, given, warning, position):
    place = junction()
    way, road = place.approach(position, 10.0)
    given(way, disturbed=warning == "disturbed", people_near=warning == "people_near")
    way.next_stop = 135.0 if warning == "stop" else -1.0
    road.next_undecided = 135.0 if warning == "next junction" else 500.0
    road.beyond = {"queue": [Body(145.0, 7.5, 0.0)], "crawler": [Body(135.0, 7.5, 3.0)]}.get(warning, [])
    road.walkers = [given(Walker(0.0, 18.0, 20.0, 27.0), sure=False)] if warning == "walker" else []
    road.claimed = 7.5
    assert check(place, way, road).unsure == (warning is not None)


@pytest.mark.parametrize("reason", ["zipper", "earlier junction"])
def test_where_the_rules_of_the_road_stay_on_it_warns_and_enters_only_while_it_may_give_way(junction, given, reason):
    place = junction()
    way, road = place.approach(-15.0, 10.0)
    if reason == "earlier junction":
        way.waypoints = [given(Waypoint(90.0), minor=True, foreign=True), road.waypoint]
    clearance = check(place, way, road, zipping=reason == "zipper")
    assert clearance.cautious and clearance.unsure and clearance.may_enter
    assert not check(place, way, road, gives_way=False, zipping=reason == "zipper").may_enter


@pytest.mark.parametrize(("link", "crosses", "may"), [(5.0, True, False), (10.0, True, True), (5.0, False, True)])
def test_it_waits_outside_where_two_close_junctions_could_lock_each_other(junction, link, crosses, may):
    place = junction()
    way, road = place.approach(-15.0, 10.0)
    oncoming = Road(Waypoint(100.0), place.own, place.car, 1.0)
    for one, track in ((road, place.other), (oncoming, place.other if crosses else place.apart)):
        one.onward = Road(Waypoint(120.0 + link), track, place.car, -20.0)
    road.inbound = [oncoming]
    assert check(place, way, road).may_enter == may


@pytest.mark.parametrize(("speed", "cautious"), [(10.0, False), (0.5, True)])
def test_once_committed_it_falls_back_on_the_rules_of_the_road_only_at_a_crawl(junction, given, speed, cautious):
    place = junction()
    driver = given(Driver(place.rules, 0, place.own, place.car, 100.0), going=True, zipping=True)
    check_entry(*place.approach(-0.1, speed), driver, True, True, True)
    assert driver.clearance.cautious == cautious
