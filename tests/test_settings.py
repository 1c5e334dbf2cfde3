from dataclasses import fields
from pathlib import Path

import pytest

from sumo_coop import InputError, Settings


def test_a_policy_is_a_preset_that_single_settings_override():
    assert (Settings(policy="paper").window, Settings(policy="paper", window=4).window) == (6, 4)
    changed = Settings(max_wait=30, window=5).with_policy("paper")
    assert (changed.max_wait, changed.window, changed.joint_order) == (30, 5, False)


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ({"policy": "PAPER"}, "did you mean 'paper'"),
        ({"window": 13}, "from 2 to 12"),
        ({"window": 2.5}, "whole number"),
        ({"message_loss": float("nan")}, "from 0 to 1"),
        ({"headway": True}, "must be a number"),
        ({"gating": 1}, "true or false"),
    ],
)
def test_wrong_values_are_refused(wrong, message):
    with pytest.raises(InputError, match=message):
        Settings(**wrong)


def test_every_setting_is_documented():
    page = (Path(__file__).parents[1] / "docs" / "settings.md").read_text(encoding="utf-8")
    assert [entry.name for entry in fields(Settings) if f"| `{entry.name}` |" not in page] == []
