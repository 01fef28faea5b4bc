"""Builds the atlas. scripts/learn-atlas runs it."""

import argparse
from pathlib import Path

from climatology.building import Builder

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("data", type=Path, help="the folder that holds atlas/ and world/")
parser.add_argument("output", type=Path, help="the atlas's file")
arguments = parser.parse_args()
arguments.output.write_bytes(Builder(arguments.data).build())
