"""Readers and writers of Gekko's own databank files."""
