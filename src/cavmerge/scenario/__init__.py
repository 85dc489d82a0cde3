"""Validated settings, seeded demand, and the SUMO input made from them."""
