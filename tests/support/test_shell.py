import pytest

from sumo_coop import InputError
from sumo_coop.support import shell


@pytest.mark.parametrize(
    ("line", "windows", "words"),
    [
        (r'-a C:\new\a.xml -r "D:\my routes\b.xml"', True, ["-a", r"C:\new\a.xml", "-r", r"D:\my routes\b.xml"]),
        (r"-a C:\O'Neil\#1.xml", True, ["-a", r"C:\O'Neil\#1.xml"]),
        (r"--log='my logs\a.txt'", True, [r"--log=my logs\a.txt"]),
        (r"-a my\ file.xml -r 'b c'", False, ["-a", "my file.xml", "-r", "b c"]),
    ],
)
def test_a_line_is_split_as_on_its_platform(line, windows, words):
    assert shell.split(line, windows) == words


def test_an_open_quote_is_named():
    with pytest.raises(InputError, match="no closing quotation"):
        shell.split('--log "a.txt')


def test_windows_gets_double_quotes_only_where_it_needs_them():
    words = ["run", r"C:\a\b.sumocfg", "my folder\\", "R&D", 'a"b', ""]
    assert shell.join(words, windows=True) == r'run C:\a\b.sumocfg "my folder\\" "R&D" "a\"b" ""'
