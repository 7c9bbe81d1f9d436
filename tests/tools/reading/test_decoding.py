"""Files as programs save them are read, and garbled text never loses a row."""

from contextlib import suppress

import pytest

from moonmaj import Filling, parse

M = Filling([(1, 3)] * 3, [2, 3, 1])
ROWS = ["0,1,0", "0,0,1", "1,0,0"]
SAVED = {  # the encoding, and the separator
    "Notepad": ("utf-8", " "),
    "Notepad, ANSI": ("cp1252", " "),
    "Notepad, UTF-16 BE": ("utf-16-be", " "),
    "Excel, CSV": ("cp1252", ";"),
    "Excel, CSV UTF-8": ("utf-8-sig", ","),
    "Excel, Unicode text": ("utf-16", "\t"),
    "PowerShell": ("utf-16", " "),
}


@pytest.mark.parametrize("title", ["", "Füllung 1", "Été à Orléans – carré", "# é 0 1"])
@pytest.mark.parametrize("program", SAVED)
def test_a_file_with_an_accented_title_is_read(program, title):
    encoding, separator = SAVED[program]
    text = "\r\n".join([title, *ROWS, ""]).replace(",", separator)
    assert parse(text.encode(encoding)) == M


@pytest.mark.parametrize(
    ("encoding", "labels"),
    [
        ("big5", "一 功 許".split()),  # their second bytes are ASCII signs
        ("big5", "第一列 第二列 第三列".split()),
        ("shift_jis", "表 ポ ソ".split()),
        ("cp1251", "один два три".split()),
        ("cp1252", "Š1 Š2 Š3".split()),
        ("cp1252", "Müller aa bb".split()),
    ],
)
@pytest.mark.parametrize("separator", ",; \t")
@pytest.mark.parametrize("width", [1, 3])
def test_a_garbled_label_loses_no_row(encoding, labels, separator, width):
    rows = [f"{a},{row[: 2 * width - 1]}" for a, row in zip(labels, ROWS, strict=True)]
    text = "\n".join(rows).replace(",", separator)
    try:
        found = parse(text.encode(encoding))
    except ValueError as error:
        assert "save the file as UTF-8" in str(error) or not is_read(text)
    else:
        assert found == parse(text) and found.shape.height == 3


def is_read(text):
    with suppress(ValueError):
        return bool(parse(text))


@pytest.mark.parametrize(
    "data",
    [
        *(
            "0 1\r\n1 0\r\n".encode(first) + more.encode(second)
            for first, second in [
                ("utf-16", "utf-8"),
                ("utf-32", "utf-8"),
                ("utf-8", "utf-16"),
            ]
            for more in ["0 1\r\n", "1\n", "1", "0,0\n1,0\n", "01"]
        ),
        "0 1\n1\xa00".encode("cp1252"),
        "· 1\n· ·".encode("cp1252"),
        "０ １\n0 0".encode("shift_jis"),
        "\\begin{ytableau}\n\\none & • \\\\ × & 0\\end{ytableau}".encode("cp1252"),
        b"PK\x03\x04\x14\x00\x06\x00\x08\x00",
    ],
)
def test_what_may_have_garbled_a_row_is_refused(data):
    with pytest.raises(ValueError, match="save the file as UTF-8"):
        parse(data)
