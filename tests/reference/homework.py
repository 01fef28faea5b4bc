"""Works out every student's homework in NumPy from the question sheets, and compares it with the marking key.

    scripts/python tests/reference/homework.py questions.docx key.xlsx

It prints the students' names as JSON. tests/browser/homework.test.js runs it on the files that the page downloads.
"""

import itertools
import json
import re
import sys
import zipfile
from xml.etree import ElementTree

import numpy as np
import openpyxl
from numpy.testing import assert_allclose, assert_array_equal

WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def text_of(element):
    return "".join(text.text or "" for text in element.iter(f"{WORD}t"))


def read_sheets(path):
    """Each page's paragraphs, and its table's rows by their first words."""
    sheets = []
    for element in ElementTree.fromstring(zipfile.ZipFile(path).read("word/document.xml")).find(f"{WORD}body"):
        if element.find(f"{WORD}pPr/{WORD}pStyle[@{WORD}val='SheetTitle']") is not None:
            sheets.append({"paragraphs": []})
        if element.tag == f"{WORD}tbl":
            _, *rows = ([text_of(cell) for cell in row.iter(f"{WORD}tc")] for row in element.iter(f"{WORD}tr"))
            numbers = {row[0].split()[0]: [cell.replace("\N{MINUS SIGN}", "-") for cell in row[1:]] for row in rows}
            sheets[-1]["table"] = {name: np.array(cells, float) for name, cells in numbers.items()}
        else:
            sheets[-1]["paragraphs"].append(text_of(element))
    return sheets


def read_key(workbook, name):
    """Each row of a sheet, by its headings without their units."""
    assert all(cell.data_type != "f" for row in workbook[name] for cell in row), "a name has become a formula"
    headings, *rows = workbook[name].values
    return [dict(zip((heading.split(",")[0] for heading in headings), row, strict=True)) for row in rows]


def solve(latitude, table, is_cooper=False, radiation_decimals=None):
    """Exactly; or by hand, with each step rounded as the sheet says and radiation and hours to these decimals."""

    def kept(value, decimals):
        return value if radiation_decimals is None else np.round(value, decimals)

    day, measured = table["Day"], table["H"]
    if is_cooper:
        declination, constant = np.radians(23.45) * np.sin(2 * np.pi * (284 + day) / 365), 1367 * 0.0036
    else:
        declination, constant = 0.409 * np.sin(2 * np.pi * day / 365 - 1.39), 0.0820 * 60
    phi, delta = kept(np.radians(latitude), 3), kept(declination, 3)
    dr, omega = kept(1 + 0.033 * np.cos(2 * np.pi * day / 365), 3), kept(np.arccos(-np.tan(phi) * np.tan(delta)), 3)
    height = omega * np.sin(phi) * np.sin(delta) + np.cos(phi) * np.cos(delta) * np.sin(omega)
    h0, hours = (kept(value, radiation_decimals) for value in (24 / np.pi * constant * dr * height, 24 * omega / np.pi))
    steps = {"φ": phi, "δ": delta, "dr": dr, "ω": omega, "H₀": h0}
    clearness = kept(measured / h0, 3)
    if "Sunshine" in table:
        x = kept(table["Sunshine"] / hours, 3)
        xx, xk = kept(x * x, 4), kept(x * clearness, 4)
        if radiation_decimals is None:
            b, a = np.polyfit(x, clearness, 1)
        else:
            b = kept((12 * xk.sum() - x.sum() * clearness.sum()) / (12 * xx.sum() - x.sum() ** 2), 3)
            a = kept((clearness.sum() - b * x.sum()) / 12, 3)
        steps |= {"N": hours, "x": x, "K": clearness, "x²": xx, "xK": xk, "a": a, "b": b}
        steps |= {"Σx": x.sum(), "ΣK": clearness.sum(), "Σx²": xx.sum(), "ΣxK": xk.sum()}
        estimate = (a + b * x) * h0
    elif "Tmax" in table:
        steps["ΔT"] = table["Tmax"] - table["Tmin"]
        estimate = 0.16 * kept(np.sqrt(steps["ΔT"]), 3) * h0
    else:
        year = {"Mean H₀": h0.mean(), "Largest N": hours.max(), "Smallest N": hours.min()}
        return steps | {"N": hours, "K": clearness} | year
    estimate = kept(estimate, radiation_decimals)
    error = estimate - measured
    steps |= {"Hest": estimate, "e": error, "e²": error**2, "Σe": error.sum(), "Σe²": np.sum(error**2)}
    return steps | {"MBE": kept(error.mean(), 2), "RMSE": kept(np.sqrt(np.mean(error**2)), 2)}


def check(sheet, answers, months):
    _, student, introduction, *_ = sheet["paragraphs"]
    town, degrees, side = re.match(r"Your site is (.*), at latitude ([\d.]+)° ([NS])\.", introduction).groups()
    latitude = float(degrees) * (1 if side == "N" else -1)
    assert "synthetic" in introduction
    assert (answers["Student"], answers["Town"], answers["Latitude"]) == (student, town, latitude)
    assert [month["Student"] for month in months] == [student] * 12
    assert_array_equal([month["H (MJ/m² per day)"] for month in months], sheet["table"]["H"])

    def in_key(name):
        return answers[name] if name in answers else np.array([month[name] for month in months])

    exact = solve(latitude, sheet["table"])
    assert set(exact) == {name[2:].removesuffix(" in Jan") for name in answers | months[0] if name.startswith("± ")}
    assert all(answers[name] == months[0][name.removesuffix(" in Jan")] for name in answers if " in Jan" in name)
    for name, value in exact.items():
        assert_allclose(in_key(name), value, rtol=0, atol=1e-9, err_msg=f"{name} of {student}")
    for is_cooper, decimals in itertools.product((False, True), (None, 2, 1)):
        for name, value in solve(latitude, sheet["table"], is_cooper, decimals).items():
            is_within = np.abs(value - in_key(name)) <= in_key(f"± {name}")
            assert np.all(is_within), f"{name} of {student}, with Cooper {is_cooper} and {decimals} decimals: {value}"
    # The tolerance must still tell this student's site from one 2° away.
    assert np.any(np.abs(solve(latitude + 2, sheet["table"])["H₀"] - in_key("H₀")) > in_key("± H₀"))


sheets, workbook = read_sheets(sys.argv[1]), openpyxl.load_workbook(sys.argv[2])
answers, months, students = (read_key(workbook, name) for name in ("Answers", "Months", "Students"))
assert len(months) == 12 * len(sheets)
for place, (sheet, own, listed) in enumerate(zip(sheets, answers, students, strict=True)):
    check(sheet, own, months[12 * place : 12 * place + 12])
    assert listed["Student"] == own["Student"]
    assert listed["Link"] in sheet["paragraphs"]
assert len({own["Latitude"] for own in answers}) == len(sheets)
print(json.dumps([own["Student"] for own in answers]))
