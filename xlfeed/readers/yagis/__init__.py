"""Yagis: a designer's `table` of elements, the `checks` that a Yagi must pass, and the `names` that stand for one."""
