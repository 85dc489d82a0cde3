"""The baseline `safe-sequence`: the order nearest to that of distance in which no CAV merges close before a human.

A CAV at p may go just before a human h of the other road only if p - p_h >= phi v_h + delta.
Each CAV keeps its place by the one-step law of `ocbf`, where the paper has predictive control. It has no barrier
to the vehicle that it merges in front of. The rules and values are not checked against the paper.
"""

from functools import cache
from statistics import fmean

from cavmerge.control.baselines.ocbf import Ocbf
from cavmerge.control.traffic import Context, Traffic, Vehicle

FROZEN_SHARE = 0.25  # of the control zone, in which two CAVs no longer change places


class SafeSequence(Ocbf):
    """Sabouni, Ahmad, Cassandras and Li (2023). It was written from the paper's abstract alone."""

    citation = r"""@misc{sabouni2023merging,
  author        = {Sabouni, Ehsan and Ahmad, H. M. Sabbir and Cassandras, Christos G. and Li, Wenchao},
  title         = {Merging Control in Mixed Traffic with Safety Guarantees: A Safe Sequencing Policy with
                   Optimal Motion Control},
  year          = {2023},
  eprint        = {2305.16725},
  archiveprefix = {arXiv}
}"""

    def __init__(self, context: Context, phi_s: float = 0.6, beta: float = 40.0, delta_m: float = 3.78) -> None:
        super().__init__(context, phi_s, beta)
        self.delta_m = delta_m
        """Of the rule for a safe order, which shares phi with the barriers."""

    def order(self, traffic: Traffic, main: list[Vehicle], ramp: list[Vehicle]) -> list[Vehicle]:
        if not main or not ramp:
            return main + ramp
        by_distance = sorted(main + ramp, key=lambda vehicle: -vehicle.position)
        faster = int(fmean(one.speed for one in ramp) > fmean(one.speed for one in main))

        @cache
        def best(m: int, n: int) -> tuple[int, list[Vehicle]]:
            """Return the fewest changed places, and their order, of all but the first m and n vehicles."""
            if m == len(main) or n == len(ramp):
                rest = main[m:] + ramp[n:]
                return sum(one is not other for one, other in zip(rest, by_distance[m + n :], strict=True)), rest
            options = []
            for first in self._may_go_first(main[m], ramp[n]):
                changes, rest = best(m + 1 - first.road, n + first.road)
                options.append((changes + (first is not by_distance[m + n]), [first, *rest]))
            return min(options, key=lambda option: (option[0], option[1][0].road != faster))

        return best(0, 0)[1]

    def _may_go_first(self, main: Vehicle, ramp: Vehicle) -> list[Vehicle]:
        if first := self.settled(main, ramp):
            return [first]
        frozen = max(self.progress(main), self.progress(ramp)) > 1 - FROZEN_SHARE
        if frozen and main.is_cav and ramp.is_cav:
            return [min(main, ramp, key=lambda vehicle: (self.rank(vehicle), -vehicle.position))]
        return [first for first, second in ((main, ramp), (ramp, main)) if self._is_safe(first, second)]

    def _is_safe(self, first: Vehicle, second: Vehicle) -> bool:
        needed = self.caution * self.phi_s * second.speed + self.delta_m
        return not first.is_cav or second.is_cav or first.position - second.position >= needed
