"""A station: an antenna, a site and a receiver. Its budget of gain and noise, and what follows from that.

Each of these imports only from those before it:

    inputs → antennas → site → budget → sources → observing → advice → results → parts → station
"""
