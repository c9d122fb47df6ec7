"""Limits on what is read. Each is far above real use, and keeps a hostile file from exhausting the machine."""

MIB = 2**20

LARGEST_FILE = 4096 * MIB
LARGEST_YAML = 8 * MIB
LARGEST_DOCUMENT = 256 * MIB
DEEPEST_YAML = 32
MOST_YAML_NODES = 1_000_000
"""Counted with every alias written out."""

LARGEST_TEXT = 2048 * MIB
LARGEST_PROGRAM_OUTPUT = 512 * MIB
"""Of a HydroStar or PDSTRIP file."""
LONGEST_LINE = 16 * MIB
LONGEST_TEXT_CELL = 1000
"""Characters in an id, a choice or a file's name. Columns that are not read may hold more."""
MOST_COLUMNS = 200_000
MOST_ROWS = 50_000_000
"""Of a table that is held whole."""
MOST_CELLS = 400_000_000
MOST_RESPONSE_POINTS = 400_000_000
"""Details times conditions, headings and frequencies, in one file."""

LARGEST_UNPACKED_WORKBOOK = 512 * MIB
MOST_SHEET_CELLS = 20_000_000
"""In the rectangle from A1 to the last filled row and column."""
MOST_SHEET_CHARACTERS = 200_000_000
LARGEST_UNPACKED_ARRAYS = 8192 * MIB
MOST_PACKING = 200
"""How many times its own size a workbook may unpack to, once that is over `ALWAYS_UNPACKED`."""
ALWAYS_UNPACKED = 16 * MIB
