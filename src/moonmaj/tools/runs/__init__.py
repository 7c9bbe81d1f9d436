"""Long searches: shared out to workers, and saved as they go."""

from .batches import verify

__all__ = ["verify"]
