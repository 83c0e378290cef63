"""Running work: timed, in order, on all cores or on a cluster, and resumably."""
