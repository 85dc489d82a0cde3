"""The safety filter and its rules. `rules.py` names them, and docs/safety.md gives the guarantee."""
