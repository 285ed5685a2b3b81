"""What comes of trying other inputs: the best place, the likely range, how closely to cut, and another f/D."""
