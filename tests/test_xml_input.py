import gzip

import pytest

from sumo_coop.support.xml_input import READ_ERRORS, read_xml, xml_bytes

TEXT = '<?xml version="1.0" encoding="{}"?><!DOCTYPE a [<!ENTITY own "小型">]><a><b id="&own; &amp; 路口"/><c/></a>'


@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16", "GBK"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_every_way_of_saving_reads_the_same(tmp_path, encoding, pack):
    path = tmp_path / "Straße %41 #1"
    path.write_bytes(pack(TEXT.format(encoding).encode(encoding)))
    assert [child.attrib for child in read_xml(path)] == [{"id": "小型 & 路口"}, {}]
    assert '<b id="小型 &amp; 路口"/>' in xml_bytes(path).decode()


@pytest.mark.parametrize("read", [read_xml, xml_bytes])
@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<!DOCTYPE a [<!ENTITY other SYSTEM "other.xml">]><a>&other;</a>', "'other' not defined"),
        ("<a><b>", "line 1"),
        ("", "empty"),
        (None, r"own\.xml"),
    ],
    ids=["external entity", "cut off", "empty", "missing"],
)
def test_what_cannot_be_read_whole_is_refused(tmp_path, read, text, cause):
    (tmp_path / "other.xml").write_text("<b/>")
    if text is not None:
        (tmp_path / "own.xml").write_text(text)
    with pytest.raises(READ_ERRORS, match=cause):
        read(tmp_path / "own.xml")
