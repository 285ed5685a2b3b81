"""A station: an antenna, a site and a receiver. Its budget of gain and noise, and what follows from that."""
