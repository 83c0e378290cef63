"""The noncentral t, which needs an integral and a series about 0 besides the mixtures."""
