"""The most that xlfeed reads or gives back. udf_docs/patterns.md states these."""

#: A file, or a workbook once it is unpacked.
MAX_BYTES = 200_000_000
#: The non-empty rows of one table.
MAX_ROWS = 1_000_000
#: The values of one result.
MAX_VALUES = 1_000_000
