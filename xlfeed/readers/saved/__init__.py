"""One of xlfeed's own workbooks as it was saved, in any format: its named cells, and the station that they hold."""
