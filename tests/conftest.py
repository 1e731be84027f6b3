import os
from pathlib import Path

from hypothesis import HealthCheck, settings

# Tests share a cache of their own, and leave the user's alone.
os.environ["CLAUSEWORK_CACHE"] = str(Path(__file__).parents[1] / ".pytest_cache" / "clausework")

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=50, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
