# MOVED
from cavmerge.bridge.probes.paths import keep_paths

keep_tracks = keep_paths
