"""Round feeds and dishes: the moment method on a body of revolution, in azimuthal order 1."""
