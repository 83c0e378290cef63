"""The classical approximations to the noncentral F and χ² that the papers compare with."""

from tailproof.algorithms._classical import mudholkar, ncx2_entries

ALGORITHMS = (*mudholkar.ALGORITHMS, *ncx2_entries.ALGORITHMS)
