import pytest

from sumo_coop.policy import hold


def after(state, *signs):
    given = hold.Signs()
    for name in signs:
        setattr(given, name, True)
    return hold.next_state(state, given)


def test_a_crossing_with_a_halt():
    state, seen = hold.RELEASED, []
    on_approach = ("at_junction", "driven")
    for signs in [
        on_approach,
        (*on_approach, "halted"),
        (*on_approach, "halted", "called"),
        (*on_approach, "going"),
        ("close_behind",),
        (),
    ]:
        state = after(state, *signs)
        seen.append(state)
    assert seen == [hold.APPROACHING, hold.QUEUED, hold.APPROACHING, hold.COMMITTED, hold.CLEARING, hold.RELEASED]


@pytest.mark.parametrize("sign", ["close_behind", "unsettled", "just_through"])
def test_a_vehicle_is_released_only_once_its_own_model_can_carry_on(sign):
    assert after(hold.COMMITTED, sign) == hold.CLEARING


def test_the_user_wins_over_everything():
    assert after(hold.COMMITTED, "at_junction", "driven", "going", "commanded") == hold.LEFT_TO_USER
