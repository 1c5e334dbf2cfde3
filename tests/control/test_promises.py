"""Things that slow a vehicle once it has committed, and other traps of ordinary roads, in real SUMO."""

import libsumo
import pytest

EVEN = 'sigma="0" speedDev="0"'
CROSS = "C 0 0 type={}; W -160 0; E 160 0; S 0 -160; N 0 160"
ARMS = "W <> C priority=2; E <> C priority=2; S <> C; N <> C"


def trip(name, start, end, depart=0, kind="car", more="", inside=""):
    where = f'from="{start}" to="{end}" depart="{depart}" departSpeed="max"'
    return f'<trip id="{name}" type="{kind}" {where} {more}>{inside}</trip>'


@pytest.mark.parametrize("step", [0.2, 1])
def test_cars_that_crawl_from_the_exit_on_are_not_run_into(drive, town, step):
    waypoint = '<stop edge="CN" startPos="0" endPos="25" speed="1"/>'
    pairs = (
        trip(f"slow{k}", "SC", "CN", 60 * k, inside=waypoint) + trip(f"next{k}", "EC", "CW", 60 * k + 1 + 0.6 * k)
        for k in range(5)
    )
    outcome = drive(town(CROSS.format("priority"), ARMS, f'<vType id="car" {EVEN}/>' + "".join(pairs), step=step))
    outcome.assert_clean(scheduled=1)
    assert not outcome.hard_braking


def test_the_monitor_counts_two_vehicles_whose_brakes_fail_on_their_way_into_one_zone(drive, town):
    def meddle(time):
        if time == 0.8:  # both are controlled, and neither has slowed yet
            libsumo.vehicletype.setDecel("car", 0.01)
            libsumo.vehicletype.setEmergencyDecel("car", 0.01)

    demand = f'<vType id="car" {EVEN}/>' + trip("one", "WC", "CE") + trip("other", "SC", "CN")
    config = town(CROSS.format("right_before_left"), ARMS, demand, step=0.2)
    assert drive(config, until=20, policy="fifo", each_step=meddle).summary["broken_promises"] == 1


@pytest.mark.parametrize("step", [0.1, 0.5])
def test_a_car_that_sets_off_behind_a_driver_does_not_make_that_driver_brake(drive, town, step):
    demand = f'<vType id="car" {EVEN}/><vType id="driver" {EVEN} lcSpeedGain="0"/>'
    demand += (
        '<flow id="main" type="driver" from="EC" to="CW" period="2.2" number="7" departLane="0" departSpeed="max"/>'
    )
    roads = ARMS.replace("C", "C numLanes=2 speed=16")
    outcome = drive(
        town(CROSS.format("priority"), roads, demand + trip("side", "SC", "CN", 2), step=step), types=["car"]
    )
    outcome.assert_clean(scheduled=1)
    assert outcome.delays["side"] > 5
    assert not outcome.hard_braking


def test_a_car_drives_as_slowly_on_ice_as_sumo_would_drive_it(drive, town):
    config = town(
        CROSS.format("priority"),
        ARMS,
        f'<vType id="car" {EVEN}/><trip id="a" type="car" from="WC" to="CE" depart="0" departSpeed="0"/>',
        "--default.friction",
        "0.45",
    )
    top = {}
    for share in (0, 1):
        speeds = top[share] = []
        device = "--device.friction.probability", "1", "--device.friction.stdDev", "0"
        drive(
            config,
            share,
            *device,
            each_step=lambda _, to=speeds: to.extend(map(libsumo.vehicle.getSpeed, libsumo.vehicle.getIDList())),
        )
    assert max(top[1]) == pytest.approx(max(top[0]), abs=0.05)
    assert max(top[0]) < 12


def test_a_scooter_does_not_pass_one_that_turns_across_it_from_the_same_lane(drive, town):
    scooter = f'vClass="moped" length="1.9" width="0.7" minGap="1" {EVEN}'
    demand = f'<vType id="slow" {scooter} maxSpeed="8" latAlignment="right"/>'
    demand += f'<vType id="fast" {scooter} maxSpeed="13" latAlignment="left"/>'
    for k in range(6):
        demand += trip(f"left{k}", "WC", "CN", 40 * k, "slow", 'departPosLat="right"')
        demand += trip(f"ahead{k}", "WC", "CE", 40 * k + 6.5 + 0.4 * k, "fast", 'departPosLat="left"')
    drive(town(CROSS.format("priority"), ARMS, demand, step=0.2), 1, "--lateral-resolution", "0.6").assert_clean()


def test_cyclists_who_cross_a_road_on_their_way_to_where_they_give_way_are_not_hit(drive, town, tmp_path):
    (tmp_path / "c.xml").write_text(
        '<connections><connection from="NC" to="CE" fromLane="0" toLane="0" indirect="true"/></connections>'
    )
    demand = f'<vType id="car" {EVEN}/><vType id="bike" vClass="bicycle" {EVEN}/>'
    for k in range(6):
        demand += trip(f"bike{k}", "NC", "CE", 50 * k, "bike") + trip(f"car{k}", "WC", "CE", 50 * k + 16 + 0.5 * k)
    config = town(CROSS.format("priority"), ARMS, demand, "--bikelanes.guess", "-x", "c.xml", step=0.2)
    drive(config).assert_clean()


@pytest.mark.parametrize(("radio", "short"), [({}, True), ({"message_loss": 1}, False), ({"message_range": 3}, False)])
def test_the_short_headway_needs_a_message_from_the_leader(drive, town, radio, short):
    entered = {}

    def watch(time):
        for name in libsumo.edge.getLastStepVehicleIDs("CE"):
            entered.setdefault(name, time)

    demand = f'<vType id="car" {EVEN}/>' + trip(
        "head", "WC", "CE", inside='<stop edge="WC" endPos="90" duration="20"/>'
    )
    demand += '<flow id="behind" type="car" from="WC" to="CE" begin="2" period="2" number="6"/>'
    drive(town(CROSS.format("priority"), ARMS, demand, step=0.1), each_step=watch, **radio)
    times = sorted(entered.values())
    assert (times[-1] - times[-2] < 1.3) == short


@pytest.mark.parametrize("depart", [9, 10])
def test_a_vehicle_is_driven_from_the_step_of_its_insertion(drive, town, depart):
    """It could just stop there. One step under SUMO's model would take it past that point without its turn."""
    nodes, roads = "C 0 0; W -150 0; E 100 0; S 0 -27; N 0 100", "W C; C E; S C priority=2; C N priority=2"
    demand = '<vType id="DEFAULT_VEHTYPE" sigma="0" speedDev="0"/>'
    demand += '<trip id="first" from="WC" to="CE" depart="0" departSpeed="max"/>'
    demand += f'<trip id="late" from="SC" to="CN" depart="{depart}" departSpeed="9"/>'
    outcome = drive(town(nodes, roads, demand, step=1))
    outcome.assert_clean()
    assert outcome.summary["broken_promises"] == 0
