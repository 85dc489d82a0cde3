"""The proof of the safety kernel, which `tools/prove.py` runs.

`symbols.py` runs the kernel's source on z3's real numbers. `world.py` states what is assumed of SUMO and of drivers.
`facts.py` and `lemmas.py` state what is proved, and `solving.py` puts each statement to z3.
"""
