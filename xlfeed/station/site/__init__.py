"""Where a station stands: its ground, its air, its sky, and its place and time."""
