"""The CAVs' lane changes, by who made them.

A merge is a change out of the lane that ends at a merge, by a CAV whose route cannot go on in it. It is commanded if
the controller or the safety filter made it, and not SUMO's driver. Merges whose corridors overlap see the same change,
which counts once.
"""

from collections.abc import Sequence

from cavmerge.results.records import Zone


def figures(zones: Sequence[Zone], all_zones: Sequence[Zone]) -> dict[str, int | None]:
    """Count the changes in `zones`. Any of `all_zones` may have commanded one."""
    commanded = {(one.vehicle, one.time) for zone in all_zones for one in zone.lane_changes if one.commanded}
    changes = {(one.vehicle, one.time) for zone in zones for one in zone.lane_changes}
    merges = {(one.vehicle, one.time) for zone in zones for one in zone.lane_changes if one.is_merge}
    return {
        "cav_merges": len(merges),
        "cav_merges_commanded": len(merges & commanded),
        "cav_lane_changes_by_sumo": len(changes - commanded) if all(zone.whole_corridor for zone in zones) else None,
    }
