"""Fetch the sources that have an address or a table in StatBank, and keep each good reply as a source file."""
