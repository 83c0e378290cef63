"""The noncentral t, by a series and by an integral."""
