"""The causes by which the monitor labels a breach of the safety invariant, and the summary's figures of them."""

from collections.abc import Sequence
from typing import Final

from cavmerge.results.records import Breach

AMPLE: Final = 10.0  # m of slack beyond which the monitor does not look

OWN: Final = {
    "following": "A controlled CAV came too close to a vehicle that it was following, and that kept within its bounds.",
    "lane change": "A controlled CAV moved sideways too close before or behind another vehicle.",
    "junction": "A controlled CAV claimed a junction too close to a vehicle that had claimed it from the other road.",
    "standing body": "A controlled CAV could no longer stop for the end of its lane, or for a red signal.",
    "not braking": "A controlled CAV made another's breach worse, and did not brake as hard as it can.",
    "hand-back": "SUMO's driver had to brake as hard as it can, or collided, from the state that the controller left.",
    "CAV brakes hard": "A CAV was hit from behind after braking harder than its decel, which no other's breach forced.",
    "waiting driver hit": "A controlled CAV touched a driver whom it was passing inside a junction.",
    "no breach seen": "A controlled CAV collided without a breach. That is a fault of the monitor.",
}
BY_OTHERS: Final = {
    "leader beyond its bounds": "The vehicle ahead slowed down faster than its emergencyDecel allows.",
    "driver cuts in": "A driver moved sideways too close to a controlled CAV.",
    "driver enters": "A driver claimed a junction, or came from another road, too close to a controlled CAV.",
    "insertion": "SUMO put a vehicle on the road too close to a controlled CAV.",
    "take-over": "The invariant was broken already when the controller got the CAV.",
    "late obstacle": "A signal, a closure or a new route put something in a CAV's way too late.",
    "driver does not brake": "A driver behind a controlled CAV had room, and did not brake as assumed.",
    "driver does not yield": "A driver whom the command named as yielding did not yield as assumed.",
}

KEYS = {
    "breaches_own, breaches_by_others, collisions_own": "The breaches of the safety invariant that are the "
    "controller's, those that are not, and the collisions among the former. They need `measures.monitor`.",
}
MEANINGS = {
    "own, cause, sentence": "Whether the breach is the controller's, its cause, and what happened in words.",
    "follower, leader": "The two vehicles. The leader is empty for a lane's end or a signal.",
    "slack_m": "The room to spare, which is negative. It is empty if only a collision or an emergency braking showed "
    "the breach.",
    "collided": "Whether the breach ended in a collision.",
}


def breach_figures(breaches: Sequence[Breach] | None) -> dict[str, int | None]:
    own = [breach for breach in breaches or () if breach.own]
    figures = {
        "breaches_own": len(own),
        "breaches_by_others": len(breaches or ()) - len(own),
        "collisions_own": sum(breach.collided for breach in own),
    }
    return {key: None if breaches is None else count for key, count in figures.items()}
