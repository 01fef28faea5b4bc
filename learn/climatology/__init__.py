"""Builds the atlas, static/data/atlas.bin. docs/atlas.md gives the method and the format."""
