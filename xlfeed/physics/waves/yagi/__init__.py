"""Yagis: one `bay` is solved on triangles, and a `stack` couples copies of it.

The boom lies along +z, the elements along y, and x is up.
"""
