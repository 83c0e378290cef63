"""Settings of the repository's own pytest run."""

from hypothesis import settings

# Property tests draw the same examples on every run, and no test depends on the machine's speed.
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
