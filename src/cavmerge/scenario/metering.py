"""The `[meter]` table: the ramp's signal, and the law that sets its rate. docs/metering.md explains it."""

from typing import Literal, Self

from pydantic import Field, model_validator

from cavmerge.control.parameters import Section


class Meter(Section):
    """A ramp meter's settings. Rates are for the whole ramp, and None leaves a value to be found for the road."""

    law: Literal["none", "fixed", "alinea"] = "none"
    rate_veh_h: float = Field(default=900.0, ge=60, le=10_000)
    target_occupancy_pct: float | None = Field(default=None, ge=1, le=100)
    gain_veh_h: float = Field(default=70.0, gt=0, le=2000)  # K, for each percentage point of occupancy
    period_s: float = Field(default=20.0, ge=5, le=600)
    min_rate_veh_h: float = Field(default=200.0, ge=60, le=10_000)
    max_rate_veh_h: float | None = Field(default=None, ge=60, le=10_000)
    max_queue: int | None = Field(default=None, ge=1, le=100_000)
    detector_m: float | None = Field(default=None, ge=-2000, le=2000)
    signal_m: float = Field(default=200.0, ge=40, le=2000)

    @model_validator(mode="after")
    def _check_rates(self) -> Self:
        if self.max_rate_veh_h is not None and self.max_rate_veh_h < self.min_rate_veh_h:
            raise ValueError(
                f"max_rate_veh_h = {self.max_rate_veh_h:g} is not allowed: "
                f"it must be at least min_rate_veh_h = {self.min_rate_veh_h:g}"
            )
        return self
