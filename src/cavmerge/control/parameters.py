"""The controllers' settings. Those of the paper default to the paper's values."""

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
    """The `[control]` table."""

    controller: str = "robust"
    safety_filter: bool = True
    step_limit_s: float = Field(default=20.0, ge=0, le=86_400)  # By the wall clock, for a user's controller; 0 is none.
    min_accel_mps2: float = Field(default=-3.0, ge=-9, le=-0.5)  # u_min
    max_accel_mps2: float = Field(default=2.0, ge=0.2, le=6)  # u_max
    crossing_gap_s: float = Field(default=_T_MIN, gt=0, le=10)  # t_min
    standstill_m: float = Field(default=10.0, ge=5, le=30)  # d_min, rear bumper to rear bumper
    headway_s: float = Field(default=1.0, ge=0.1, le=5)  # t^h_min
    safe_standstill_m: float = Field(default=7.0, ge=5, le=30)  # d_sf
    safe_headway_s: float = Field(default=1.0, ge=0.1, le=5)  # t^h_sf
    barrier_gain_per_s: float = Field(default=0.6, gt=0, le=10)  # alpha
    wave_speed_mps: float = Field(default=5.0, ge=0.5, le=30)  # w
    search_step_s: float = Field(default=0.05, ge=0.001, le=1)

    keep_control_m: float = Field(default=150.0, ge=0, le=1000)
    emergency_decel_mps2: float = Field(default=9.0, ge=1, le=12)

    # Read by the safety filter and `robust`.
    cav_headway_s: float = Field(default=1.0, ge=0.1, le=5)
    type_gaps: bool = True  # Loading turns it off where d_sf or t^h_sf is given.
    corridor_m: float = Field(default=1000.0, ge=0, le=10_000)
    open_gaps: bool = True
    move_over: bool = True
    merge_risk_s: float = Field(default=10.0, ge=0.1, le=100)
    merge_haste: float = Field(default=0.5, ge=0, le=10)
    courtesy_s: float = Field(default=5.0, ge=1, le=12)
    pace_traffic: bool = True
    pace_headway_s: float = Field(default=1.35, ge=0, le=5)
    pace_tolerance_s: float = Field(default=3.0, ge=0, le=60)
    pace_length_m: float = Field(default=600.0, ge=0, le=5000)
    pace_slowest: float = Field(default=0.52, ge=0, le=1)
    pace_breakdown: float = Field(default=0.55, ge=0, le=0.9)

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
        and its gaps would lose time against them. `paper` keeps its own t_min on every road.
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
