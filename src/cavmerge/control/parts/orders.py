"""The built-in order."""

from cavmerge.control.traffic import Context, Traffic


class FirstCome:
    """The order `first-come`. It names nobody, so each vehicle merges when it can get there, as in the paper."""

    def __init__(self, context: Context) -> None:
        pass

    def order(self, traffic: Traffic) -> list[str]:
        return []
