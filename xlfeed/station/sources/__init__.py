"""The rise in noise to expect on the Sun, the Moon and the standard sources, and what a measured one means."""
