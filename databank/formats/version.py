"""Raise this whenever a reader's result changes. The cache is then passed over, and the next update builds anew."""

READERS_VERSION = 10
