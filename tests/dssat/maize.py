"""Grows maize in DSSAT on the command's weather files.

python tests/dssat/maize.py COMMAND FOLDER, where FOLDER holds the package DSSATTools.
"""

import csv
import datetime
import math
import random
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).parent
COMMAND = Path(sys.argv[1]).resolve()
PACKAGE = Path(sys.argv[2]).resolve() / "DSSATTools"


def synthetic_days(first_year, last_year):
    """Tmax, Tmin, rain and radiation by date. Each year has the same weather by day of the year."""
    days, date = {}, datetime.date(first_year, 1, 1)
    while date.year <= last_year:
        day = date.timetuple().tm_yday
        chance, summer = random.Random(day), -math.cos(2 * math.pi * (day - 10) / 365)
        clear, tmin = chance.random(), 13 + 7 * summer + chance.uniform(-2, 2)
        values = [tmin + 7 + 7 * clear, tmin, max(0, 60 * (0.35 - clear)), (1 + 0.35 * summer) * (9 + 11 * clear)]
        days[date] = [round(value, 1) for value in values]
        date += datetime.timedelta(1)
    return days


def weather_file(days, *more_options):
    """The name that the command advises, and the text."""
    rows = [",".join(map(str, [date, *values])) for date, values in days.items()]
    options = ["--lat", "30", "--lon", "-82.4", "--name", "Évora farm", "--model", "hargreaves-samani"]
    call = [COMMAND, "fill", "-", "--format", "dssat", *options, *more_options]
    table = "\n".join(["date,tmax,tmin,rain,radiation", *rows])
    done = subprocess.run(call, input=table, encoding="utf-8", capture_output=True, check=True)
    return re.search(r"\w+\.WTH", done.stderr)[0], done.stdout


def grow(name, text, year):
    """The yield in kg/ha, and the weather as DSSAT read it."""
    # DSSAT cuts a long path short, so its data are linked from a short one.
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        for entry in (PACKAGE / "dssat-csm-os" / "Data").iterdir():
            (folder / entry.name).symlink_to(entry)
        shutil.copy(PACKAGE / "bin" / "dscsm048", folder)
        (folder / "dscsm048").chmod(0o755)
        shutil.copy(HERE / "SOIL.SOL", folder)
        (folder / name).write_text(text, encoding="utf-8")
        experiment = (HERE / "maize.MZX").read_text().format(code=name[:4], year=f"{year % 100:02}")
        (folder / "TEST0101.MZX").write_text(experiment)
        places = {"WED": "", "MMZ": " dscsm048 MZCER048", "CRD": "/Genotype", "PSD": "/Pest", "STD": "/StandardData"}
        (folder / "DSSATPRO.L48").write_text("".join(f"{key}    {folder}{end}\n" for key, end in places.items()))
        call = [folder / "dscsm048", "C", "TEST0101.MZX", "1"]
        done = subprocess.run(call, cwd=folder, env={"DSSAT_HOME": f"{folder}/"}, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        [summary] = csv.DictReader((folder / "summary.csv").read_text().splitlines())
        return float(summary["HWAM"]), list(csv.DictReader((folder / "weather.csv").read_text().splitlines()))


class Maize(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.whole, _ = grow(*weather_file(synthetic_days(2001, 2001)), 2001)
        assert cls.whole > 5000, cls.whole

    def test_dssat_reads_each_day_as_it_is_in_the_table(self):
        records = [(2001, 2001, 2001), (1998, 2002, 2001), (2030, 2040, 2037), (2037, 2037, 2037), (2034, 2035, 2035)]
        for first, last, year in [*records, (1905, 1905, 1905), (1930, 1941, 1933), (1970, 2019, 2018)]:
            with self.subTest(first=first, last=last):
                days = synthetic_days(first, last)
                harvest, read = grow(*weather_file(days), year)
                self.assertAlmostEqual(harvest, self.whole, delta=0.01 * self.whole)
                self.assertGreater(len(read), 90)
                for row in read:
                    date = datetime.date(int(row["YEAR"]), 1, 1) + datetime.timedelta(int(row["DOY"]) - 1)
                    self.assertEqual(date.year, year)
                    self.assertEqual(
                        [round(float(row[key]), 1) for key in ("TMXD", "TMND", "PRED", "SRAD")], days[date]
                    )

    def test_gaps_barely_change_the_yield(self):
        days = synthetic_days(2001, 2001)
        days[datetime.date(2001, 6, 10)][1] = ""
        days[datetime.date(2001, 6, 20)][0] = ""
        days[datetime.date(2001, 7, 1)][3] = ""
        del days[datetime.date(2001, 7, 10)]
        harvest, read = grow(*weather_file(days), 2001)
        either_side = [days[datetime.date(2001, 6, day)][1] for day in (9, 11)]
        [tenth] = [row for row in read if row["DOY"].strip() == "161"]
        self.assertAlmostEqual(float(tenth["TMND"]), sum(either_side) / 2, delta=0.06)
        self.assertAlmostEqual(harvest, self.whole, delta=0.05 * self.whole)

    def test_a_long_gap_filled_from_another_year_gives_that_years_yield(self):
        days = synthetic_days(2001, 2003)
        kept = {date: values for date, values in days.items() if not (date.year == 2002 and 3 <= date.month <= 8)}
        harvest, read = grow(*weather_file(kept, "--long-gaps", "fill"), 2002)
        self.assertAlmostEqual(harvest, self.whole, delta=0.01 * self.whole)
        for row in read:
            date = datetime.date(2002, 1, 1) + datetime.timedelta(int(row["DOY"]) - 1)
            self.assertEqual([round(float(row[key]), 1) for key in ("TMXD", "TMND", "PRED", "SRAD")], days[date])

    def test_whole_years_run(self):
        days = {date: values for date, values in synthetic_days(2001, 2004).items() if f"{date:%Y-%m}" != "2002-06"}
        name, text = weather_file(days, "--long-gaps", "whole-years")
        for year in (2003, 2004):
            self.assertAlmostEqual(grow(name, text, year)[0], self.whole, delta=0.01 * self.whole)

    def test_a_year_skipped_in_the_file_would_have_given_no_yield(self):
        name, text = weather_file(synthetic_days(2001, 2003))
        self.assertEqual(grow(name, re.sub(r"(?m)^02\d{3} .*\n", "", text), 2002)[0], 0)

    def test_a_code_may_end_in_digits(self):
        _, text = weather_file(synthetic_days(2001, 2001))
        self.assertEqual(grow("EV02.WTH", text.replace("  EVOR", "  EV02"), 2001)[0], self.whole)

    def test_a_missing_mark_would_have_killed_the_crop(self):
        name, text = weather_file(synthetic_days(2001, 2001))
        marked = re.sub(r"(?m)^(01161.{12}).{6}", r"\1 -99.0", text)
        self.assertLess(grow(name, marked, 2001)[0], 0.1 * self.whole)

    def test_part_of_a_year_and_a_mistyped_year_still_run(self):
        days = {date: values for date, values in synthetic_days(2001, 2001).items() if 4 <= date.month <= 10}
        days[datetime.date(2981, 6, 10)] = days.pop(datetime.date(2001, 6, 10))
        self.assertAlmostEqual(grow(*weather_file(days), 2001)[0], self.whole, delta=0.02 * self.whole)


unittest.main(argv=sys.argv[:1])
