"""Settings that older files may hold, and that no longer change a run."""

from cavmerge.control.parameters import Parameters

_ON_THE_CORRIDOR = ("robust", "automation")


def notes(control: Parameters) -> list[str]:
    found = [f"control.{name} has no effect: {reason}" for name, reason in _set_in_vain(control).items()]
    unused = control.controller == "robust" and not control.widen_gaps and _is_changed(control, "crossing_gap_s")
    if unused and control.crossing_gap_floor_s < control.crossing_gap_s:
        found.append(
            "control.crossing_gap_s has no effect on how robust drives, unless control.widen_gaps is true: "
            "it keeps control.crossing_gap_floor_s"
        )
    return found


def reset(control: Parameters) -> Parameters:
    return control.model_copy(update={name: Parameters.model_fields[name].default for name in _set_in_vain(control)})


def _set_in_vain(control: Parameters) -> dict[str, str]:
    reasons = dict.fromkeys(("replan_drift_s", "closed_loop"), "robust plans anew from the measured state")
    reasons["choose_order"] = "robust merges in the order of arrival, since choosing another showed no gain"
    if control.controller in _ON_THE_CORRIDOR:
        reasons["keep_control_m"] = "robust and automation drive a CAV as far as control.corridor_m"
    return {name: why for name, why in reasons.items() if _is_changed(control, name)}


def _is_changed(control: Parameters, name: str) -> bool:
    return bool(getattr(control, name) != Parameters.model_fields[name].default)
