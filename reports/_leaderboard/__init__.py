"""The leaderboard: which algorithm to use, where, and at what cost."""
