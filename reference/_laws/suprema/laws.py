"""The entries of the studentized range and the Kolmogorov–Smirnov laws."""

from tailproof.reference._law import INTEGRAL, SERIES
from tailproof.reference._law_entry import LawEntry
from tailproof.reference._laws.suprema.kolmogorov import Kolmogorov
from tailproof.reference._laws.suprema.kolmogorov_smirnov import OneSided, TwoSided
from tailproof.reference._laws.suprema.studentized_range import StudentizedRange

LAWS = (
    LawEntry("studentized_range", StudentizedRange, (INTEGRAL,)),
    LawEntry("ksone", OneSided, (SERIES,)),
    LawEntry("kstwo", TwoSided, (SERIES,)),
    LawEntry("kstwobign", Kolmogorov, (SERIES,)),
)
