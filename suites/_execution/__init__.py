"""Running a long job in order, on all cores or on a cluster, and resumably."""
