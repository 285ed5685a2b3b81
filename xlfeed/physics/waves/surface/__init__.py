"""Metal of any shape: the moment method on triangles, with Rao, Wilton and Glisson's basis.

`mesh`, `near` and `solver` know no shapes. A shape is a function that gives a `Mesh`, from sheets and strips.
"""
