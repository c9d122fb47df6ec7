"""Limits on what is read. Each is far above real use, and keeps a hostile file from exhausting the machine."""

MIB = 2**20

LARGEST_FILE = 4096 * MIB
LARGEST_YAML = 8 * MIB
DEEPEST_YAML = 32
MOST_YAML_NODES = 1_000_000
"""Counted with every alias written out."""
