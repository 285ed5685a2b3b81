"""The receiver, and the budget of gain and noise that it makes with an antenna at a site."""
