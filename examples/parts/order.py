"""cavmerge run --set parts.order=examples/parts/order.py:RampFirst"""

from cavmerge import Context, Traffic


class RampFirst:
    """A vehicle on the ramp goes before one on the main road that is up to 40 m ahead of it."""

    def __init__(self, context: Context, bonus_m: float = 40.0) -> None:
        self.bonus = bonus_m

    def order(self, traffic: Traffic) -> list[str]:
        vehicles = sorted(traffic.vehicles, key=lambda one: one.position + self.bonus * one.road, reverse=True)
        return [one.id for one in vehicles]
