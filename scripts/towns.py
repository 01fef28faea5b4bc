"""Writes static/data/towns.txt from GeoNames' towns of 15,000 people or more, and its capitals (CC BY 4.0).

    python3 scripts/towns.py "$CLEARNESS_DATA/atlas/places.csv.gz" > static/data/towns.txt

The file has six paragraphs, since like values pack best side by side. Each has a line for every country. In the first,
that line is the country's names. In the rest it has a value for each of its towns, the largest first, with tabs
between: names; latitude; longitude, both in hundredths of a degree; elevation in metres, or "?"; population, to three
digits. Names have bars between them. The first is shown, and a country's second is its ISO 3166 code.
"""

import csv
import gzip
import re
import sys
from collections import defaultdict
from collections.abc import Callable

Row = dict[str, str]

OTHER_COUNTRY_NAMES = {
    "AE": "UAE|Emirates",
    "BF": "Burkina",
    "BR": "Brasil",
    "CD": "DRC|DR Congo|RDC|RD Congo|Congo|Congo-Kinshasa|Democratic Republic of Congo",
    "CF": "CAR|RCA|Centrafrique",
    "CG": "Congo|Congo-Brazzaville|Republic of Congo",
    "CI": "Côte d'Ivoire",
    "CM": "Cameroun",
    "CV": "Cape Verde",
    "CZ": "Czech Republic",
    "DE": "Deutschland",
    "DO": "República Dominicana",
    "DZ": "Algérie",
    "EG": "Égypte",
    "ES": "España",
    "GB": "UK|Great Britain|Britain|England|Scotland|Wales|Northern Ireland",
    "GM": "The Gambia",
    "GN": "Guinée|Guinea-Conakry",
    "GW": "Guiné-Bissau",
    "IT": "Italia",
    "KP": "Korea|DPRK",
    "KR": "Korea|Republic of Korea",
    "LB": "Liban",
    "MA": "Maroc",
    "MK": "Macedonia",
    "MM": "Burma",
    "MO": "Macau",
    "MR": "Mauritanie",
    "MZ": "Moçambique",
    "NL": "Netherlands|Holland",
    "PG": "PNG",
    "PS": "Palestine",
    "RU": "Russian Federation",
    "SA": "KSA",
    "SZ": "Swaziland",
    "TD": "Tchad",
    "TL": "East Timor",
    "TN": "Tunisie",
    "TR": "Türkiye",
    "US": "USA|United States of America",
    "ZA": "RSA",
}
OTHER_TOWN_NAMES = {
    ("AT", "Vienna"): "Wien",
    ("BD", "Chattogram"): "Chittagong",
    ("BE", "Brussels"): "Bruxelles",
    ("BO", "Santa Cruz de la Sierra"): "Santa Cruz",
    ("CH", "Genève"): "Geneva",
    ("CU", "Havana"): "La Habana",
    ("CZ", "Prague"): "Praha",
    ("DE", "Frankfurt am Main"): "Frankfurt",
    ("DE", "Köln"): "Cologne",
    ("DE", "Munich"): "München",
    ("DZ", "Algiers"): "Alger",
    ("EG", "Cairo"): "Le Caire",
    ("ES", "Sevilla"): "Seville",
    ("ET", "Addis Ababa"): "Addis Abeba",
    ("GT", "Guatemala City"): "Ciudad de Guatemala",
    ("IN", "Bengaluru"): "Bangalore",
    ("IN", "Chennai"): "Madras",
    ("IN", "Kolkata"): "Calcutta",
    ("IN", "Mumbai"): "Bombay",
    ("IN", "Thiruvananthapuram"): "Trivandrum",
    ("IT", "Milan"): "Milano",
    ("IT", "Naples"): "Napoli",
    ("IT", "Rome"): "Roma",
    ("IT", "Turin"): "Torino",
    ("MA", "Fes"): "Fez",
    ("MA", "Marrakesh"): "Marrakech",
    ("MA", "Tangier"): "Tanger",
    ("ML", "Timbuktu"): "Tombouctou",
    ("MM", "Yangon"): "Rangoon",
    ("MN", "Ulan Bator"): "Ulaanbaatar",
    ("MX", "León de los Aldama"): "León",
    ("MX", "Mexico City"): "Ciudad de México",
    ("MX", "Santiago de Querétaro"): "Querétaro",
    ("NG", "Osogbo"): "Oshogbo",
    ("PA", "Panama City"): "Ciudad de Panamá",
    ("PH", "Cebu City"): "Cebu",
    ("PL", "Warsaw"): "Warszawa",
    ("PT", "Lisbon"): "Lisboa",
    ("SA", "Madinah"): "Medina",
    ("SA", "Makkah"): "Mecca",
    ("UA", "Kyiv"): "Kiev",
    ("US", "New York City"): "New York",
    ("VN", "Ho Chi Minh City"): "Saigon",
    ("ZA", "Gqeberha"): "Port Elizabeth",
}
SHORT_WORDS = [("Saint", "St"), ("Sankt", "St"), ("Sainte", "Ste"), ("Fort", "Ft"), ("Mount", "Mt")]
GERMAN_SPELLING = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue"})
# GeoNames has it at -111 m, but it lies in the highlands.
WRONG_ELEVATIONS = [("ET", "Arerti")]


def spellings(name: str) -> list[str]:
    """With "Saint" for "St", and the reverse."""
    found = [name]
    for word, short in SHORT_WORDS:
        found.append(re.sub(rf"\b{word}\b", short, name))
        found.append(re.sub(rf"\b{short}\b\.?", word, name))
    return found


def joined(names: list[str]) -> str:
    return "|".join(name for name in dict.fromkeys(names) if name)


def country_names(row: Row) -> str:
    name = row["country"].strip()
    return joined([name, row["iso"], *spellings(name), OTHER_COUNTRY_NAMES.get(row["iso"], "")])


def town_names(row: Row) -> str:
    name = row["name"]
    names = [*spellings(name), OTHER_TOWN_NAMES.get((row["iso"], name), "")]
    if row["iso"] in ("AT", "CH", "DE"):
        names.append(name.translate(GERMAN_SPELLING))
    # Such as "Donostia / San Sebastián".
    names += [part.strip() for part in name.split("/")]
    return joined(names)


def elevation(row: Row) -> str:
    """GeoNames' code for none is -9999, but it also has 0 for some towns that are over 1,000 m up."""
    is_missing = row["elevation"] in ("", "-9999", "0") or (row["iso"], row["name"]) in WRONG_ELEVATIONS
    return "?" if is_missing else row["elevation"]


def population(row: Row) -> str:
    return str(round(int(row["population"]), 3 - len(row["population"])))


COLUMNS: list[Callable[[Row], str]] = [
    town_names,
    lambda row: str(round(100 * float(row["lat"]))),
    lambda row: str(round(100 * float(row["lon"]))),
    elevation,
    population,
]

by_country: dict[str, list[Row]] = defaultdict(list)
with gzip.open(sys.argv[1], "rt", encoding="utf-8") as places:
    for place in sorted(csv.DictReader(places), key=lambda row: -int(row["population"])):
        by_country[place["iso"]].append(place)
paragraphs = [[country_names(towns[0]) for towns in by_country.values()]]
for column in COLUMNS:
    paragraphs.append(["\t".join(column(town) for town in towns) for towns in by_country.values()])
print("\n\n".join("\n".join(lines) for lines in paragraphs))
