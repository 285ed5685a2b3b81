"""The sheets that show a station, which every workbook that gives G/T shares. Their cells call STATION_RESULT."""
