import pytest

from sumo_coop import InputError, Settings
from sumo_coop.settings_file import read_settings

TEXT = '# für die Straße\npolicy = "paper"\nwindow = 4\n'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_every_way_of_saving_reads_the_same(tmp_path, encoding, newline):
    (tmp_path / "s.toml").write_bytes(TEXT.replace("\n", newline).encode(encoding))
    assert read_settings(tmp_path / "s.toml") == Settings(policy="paper", window=4)


def test_a_flag_wins_over_the_file_and_keeps_its_other_values(tmp_path):
    (tmp_path / "s.toml").write_text('policy = "paper"\nwindow = 6\n')
    assert read_settings(tmp_path / "s.toml", policy="two-stage", assume=None) == Settings(window=6)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("windwo = 4", "did you mean 'window'"),
        ("window = 400", "s.toml: window must be a whole number from"),
        ("headway = nan", "headway must be a number"),
        ("headway = 0,5", "line 1"),
        ("[settings]\nwindow = 4", r"remove the table \[settings\]"),
    ],
)
def test_a_mistake_is_named(tmp_path, text, message):
    (tmp_path / "s.toml").write_text(text)
    with pytest.raises(InputError, match=message):
        read_settings(tmp_path / "s.toml")


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"cannot read .*absent\.toml"):
        read_settings(tmp_path / "absent.toml")


def test_a_value_that_is_nested_without_end_is_refused(tmp_path):
    (tmp_path / "settings.toml").write_text(f"window = {'[' * 3000}")
    with pytest.raises(InputError, match="nested too deeply"):
        read_settings(tmp_path / "settings.toml")


def test_a_huge_file_is_refused(tmp_path):
    (tmp_path / "s.toml").write_text("#" * 1_000_001)
    with pytest.raises(InputError, match="the limit is 1 MB"):
        read_settings(tmp_path / "s.toml")
