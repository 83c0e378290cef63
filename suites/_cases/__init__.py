"""Where cases come from: named sets, seeded draws in regimes, and users' own tables."""
