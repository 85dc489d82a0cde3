"""The trusted part of the safety filter: plain functions of numbers, with no memory and no tuned constants.

`motion.py` bounds where a vehicle can be after one of SUMO's steps, and `invariant.py` says which steps are admitted.
`python tools/prove.py` proves both on this very source, and docs/method.md states the theorem. Keep to arithmetic,
comparisons, `min` and `max` here, since the proof runs these functions on symbols.
"""
