"""What keeps a vehicle out of a junction, and what makes it warn the others."""

import pytest

from sumo_coop.policy.driver import Driver
from sumo_coop.policy.snapshot import Approach, Body, Link, Walker
from sumo_coop.policy.rules.clearance import check_entry, check_way_through


def check(place, vehicle, approach, cleared=True, gives_way=True, zipping=False):
    driver = Driver(place.parameters, 0, place.own, place.car, 100.0)
    driver.zipping = zipping
    check_entry(vehicle, approach, driver, True, cleared, gives_way)
    check_way_through(vehicle, approach, driver, True, cleared)
    return driver.clearance


@pytest.mark.parametrize(
    "bar", [None, "lane", "closing", "detained", "earlier junction", "queue", "walker", "lane_change_near"]
)
def test_what_bars_the_entry(junction, given, bar):
    place = junction()
    vehicle, approach = place.approach(-15.0, 10.0)
    given(
        approach,
        contested=True,
        closing=bar == "closing",
        detained=bar == "detained",
        lane_changer_beyond=bar == "lane_change_near",
    )
    approach.link.needs_lane_change = bar == "lane"
    approach.beyond = [Body(122.0, 7.5, 0.0)] if bar == "queue" else []
    approach.walkers = [given(Walker(0.0, 18.0, 20.0, 27.0), remaining=5.0)] if bar == "walker" else []
    vehicle.links += [given(Link(140.0), needs_lane_change=True)]
    assert check(place, vehicle, approach, cleared=bar != "earlier junction").may_enter == (bar is None)


@pytest.mark.parametrize(
    "warning", [None, "disturbed", "people_near", "walker", "queue", "stop", "next junction", "crawler"]
)
@pytest.mark.parametrize("position", [-15.0, 22.0])
def test_what_may_slow_it_until_its_rear_is_through(junction, given, warning, position):
    place = junction()
    vehicle, approach = place.approach(position, 10.0)
    given(vehicle, disturbed=warning == "disturbed", people_near=warning == "people_near")
    vehicle.next_stop = 135.0 if warning == "stop" else -1.0
    approach.next_undecided = 135.0 if warning == "next junction" else 500.0
    approach.beyond = {"queue": [Body(145.0, 7.5, 0.0)], "crawler": [Body(135.0, 7.5, 3.0)]}.get(warning, [])
    approach.walkers = [given(Walker(0.0, 18.0, 20.0, 27.0), sure=False)] if warning == "walker" else []
    approach.claimed = 7.5
    assert check(place, vehicle, approach).unsure == (warning is not None)


@pytest.mark.parametrize("reason", ["zipper", "earlier junction"])
def test_where_the_rules_of_the_road_stay_on_it_warns_and_enters_only_while_it_may_give_way(junction, given, reason):
    place = junction()
    vehicle, approach = place.approach(-15.0, 10.0)
    if reason == "earlier junction":
        vehicle.links = [given(Link(90.0), minor=True, unmanaged=True), approach.link]
    clearance = check(place, vehicle, approach, zipping=reason == "zipper")
    assert clearance.cautious and clearance.unsure and clearance.may_enter
    assert not check(place, vehicle, approach, gives_way=False, zipping=reason == "zipper").may_enter


@pytest.mark.parametrize(("link", "crosses", "may"), [(5.0, True, False), (10.0, True, True), (5.0, False, True)])
def test_it_waits_outside_where_two_close_junctions_could_lock_each_other(junction, link, crosses, may):
    place = junction()
    vehicle, approach = place.approach(-15.0, 10.0)
    oncoming = Approach(Link(100.0), place.own, place.car, 1.0)
    for one, path in ((approach, place.other), (oncoming, place.other if crosses else place.apart)):
        one.onward = Approach(Link(120.0 + link), path, place.car, -20.0)
    approach.inbound = [oncoming]
    assert check(place, vehicle, approach).may_enter == may


@pytest.mark.parametrize(("speed", "cautious"), [(10.0, False), (0.5, True)])
def test_once_committed_it_falls_back_on_the_rules_of_the_road_only_at_a_crawl(junction, given, speed, cautious):
    place = junction()
    driver = given(Driver(place.parameters, 0, place.own, place.car, 100.0), going=True, zipping=True)
    check_entry(*place.approach(-0.1, speed), driver, True, True, True)
    assert driver.clearance.cautious == cautious
