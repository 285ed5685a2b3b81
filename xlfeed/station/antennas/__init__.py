"""The kinds of antenna. Each is one class, with the methods of `Antenna`."""
