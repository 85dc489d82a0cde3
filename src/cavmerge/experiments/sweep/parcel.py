# MOVED
from cavmerge.experiments.workers.parcel import Parcel as Parcel
from cavmerge.experiments.workers.parcel import pack as pack
