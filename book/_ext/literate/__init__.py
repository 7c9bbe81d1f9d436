"""Chunks: read from the chapters, tangled to modules, and stitched back."""
