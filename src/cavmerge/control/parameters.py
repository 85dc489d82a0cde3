"""The `[control]` table. docs/reference/settings.md is made from the fields and their docstrings."""

from typing import Self

from pydantic import BaseModel, ConfigDict, Field

_ON_THE_CORRIDOR = ("robust", "automation")
ONLY_FOR_ROBUST = ("control.open_gaps", "control.move_over", "control.merge_", "control.courtesy_s", "control.pace_")
"""The settings that no other built-in controller reads begin with one of these."""
_T_MIN = 2.0  # s


class Section(BaseModel):
    """A table of a scenario file: immutable, with no unknown keys and no NaN or infinity."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)


class Parameters(Section):
    """The controllers and the safety filter. Only `robust` reads `open_gaps` and the settings after it.

    A setting with one of the paper's symbols defaults to the paper's value. The paper's road is a built-in `zipper` or
    `priority` junction, and a standard CAV is one that `drivers.applies_to_cavs` does not change.
    """

    controller: str = "robust"
    """A built-in controller, or your own as `FILE.py:CLASS` or `MODULE:CLASS`."""
    safety_filter: bool = True
    """If false, a controller's accelerations are applied without the safety filter."""
    step_limit_s: float = Field(default=20.0, ge=0, le=86_400)
    """The real time that one step of your own controller may take. Zero means no limit."""
    min_accel_mps2: float = Field(default=-3.0, ge=-9, le=-0.5)
    """`u_min`, the hardest braking outside an emergency."""
    max_accel_mps2: float = Field(default=2.0, ge=0.2, le=6)
    """`u_max`, the largest acceleration."""
    crossing_gap_s: float = Field(default=_T_MIN, gt=0, le=10)
    """`t_min`, the least time between vehicles from different roads at the conflict point. `paper` only plans for it,
    and the filter applies it at a junction to a CAV that comes second. Away from the paper's road, the default is 1.2
    for every controller but `paper`."""
    standstill_m: float = Field(default=10.0, ge=5, le=30)
    """`d_min`, the planned distance between rear bumpers at a standstill. Less 5 m, it is a standard CAV's `minGap`."""
    headway_s: float = Field(default=1.0, ge=0.1, le=5)
    """`t^h_min`, the planned time gap, and a standard CAV's `tau`."""
    safe_standstill_m: float = Field(default=7.0, ge=5, le=30)
    """`d_sf`, the barrier's distance between rear bumpers at a standstill."""
    safe_headway_s: float = Field(default=1.0, ge=0.1, le=5)
    """`t^h_sf`, the barrier's time gap behind a human."""
    barrier_gain_per_s: float = Field(default=0.6, gt=0, le=10)
    """`alpha`, how quickly a CAV may approach the barrier's gap."""
    wave_speed_mps: float = Field(default=5.0, ge=0.5, le=30)
    """`w`, the speed at which a disturbance travels upstream in Newell's model."""
    search_step_s: float = Field(default=0.05, ge=0.001, le=1)
    """The step of the search for the least travel time."""

    keep_control_m: float = Field(default=150.0, ge=0, le=1000)
    """A CAV leaves `traffic.cavs` at the latest this far past the conflict point or the acceleration lane. `robust` and
    `automation` follow `corridor_m` instead."""
    emergency_decel_mps2: float = Field(default=9.0, ge=1, le=12)
    """The hardest that a CAV brakes, if its type can."""

    cav_headway_s: float = Field(default=1.0, ge=0.1, le=5)
    """The filter's time gap behind another CAV, unless messages are late or lost. The default is `safe_headway_s` on
    the paper's road, and 0.6 elsewhere."""
    type_gaps: bool = True
    """Whether a CAV keeps its type's `minGap` and `tau` where they are shorter than the barrier's gaps. Giving
    `safe_standstill_m` or `safe_headway_s` turns this off."""
    corridor_m: float = Field(default=1000.0, ge=0, le=10_000)
    """How far before and after the merge the corridor reaches, where the road allows."""
    open_gaps: bool = True
    """Whether a CAV opens a gap for a vehicle whose lane ends."""
    move_over: bool = True
    """Whether `robust` chooses lanes on the main road. If false, SUMO's driver does."""
    merge_risk_s: float = Field(default=10.0, ge=0.1, le=100)
    """The cost, in seconds of delay, of a planned lane change with no room to spare. More gives wider margins."""
    merge_haste: float = Field(default=1.0, ge=0, le=10)
    """The cost, in seconds of delay, of each second until a CAV merges."""
    courtesy_s: float = Field(default=5.0, ge=1, le=12)
    """How many seconds ahead a gap is planned for a human who has to merge."""
    pace_traffic: bool = True
    """Whether CAVs slow down before an acceleration lane, to hold the flow to what the merge carries."""
    pace_headway_s: float = Field(default=1.35, ge=0, le=5)
    """The time gap that pacing expects of a human at the merge."""
    pace_tolerance_s: float = Field(default=3.0, ge=0, le=60)
    """A CAV paces only if its expected wait at the merge is longer than this."""
    pace_length_m: float = Field(default=600.0, ge=0, le=5000)
    """The length of the stretch on which CAVs pace."""
    pace_slowest: float = Field(default=0.52, ge=0, le=1)
    """The lowest pace before a breakdown, as a share of the limit. It shrinks as the share of CAVs grows."""
    pace_breakdown: float = Field(default=0.55, ge=0, le=0.9)
    """The merge counts as broken down when its speed is below this share of the limit."""

    def idle_settings(self) -> list[str]:
        """Return a note for each setting that was changed, but that the chosen controller does not follow."""
        if self.controller in _ON_THE_CORRIDOR and self._is_changed("keep_control_m"):
            return [
                "control.keep_control_m has no effect: robust and automation drive a CAV as far as control.corridor_m"
            ]
        return []

    def with_usual_gaps(self, on_papers_road: bool, time_gap: float | None) -> Self:
        """Fill in the gaps whose defaults depend on the road or on the CAVs' one `time_gap`, unless they were given.

        The paper has one time gap behind any vehicle. Elsewhere, humans may merge more closely than the paper's do,
        and its gaps would lose time against them. `paper` plans for its own t_min on every road.
        """
        usual = {
            "crossing_gap_s": _T_MIN if on_papers_road or self.controller == "paper" else 1.2,
            "cav_headway_s": self.safe_headway_s if on_papers_road else 0.6,
        }
        if time_gap is not None:
            usual |= dict.fromkeys(("headway_s", "safe_headway_s", "cav_headway_s"), time_gap)
        given = self.model_fields_set
        return self.model_construct(set(given), **dict(self) | {k: gap for k, gap in usual.items() if k not in given})

    def in_effect(self) -> Self:
        """Return the settings to run with. For a controller of the whole corridor, the view keeps its usual length."""
        if self.controller not in _ON_THE_CORRIDOR:
            return self
        return self.model_copy(update={"keep_control_m": Parameters.model_fields["keep_control_m"].default})

    def _is_changed(self, name: str) -> bool:
        return bool(getattr(self, name) != Parameters.model_fields[name].default)
