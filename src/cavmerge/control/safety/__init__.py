"""The safety filter and its rules. `rules.py` names them, and docs/method.md gives the guarantee."""
