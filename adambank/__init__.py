"""adambank's public Python API. docs/python.md is the guide."""

from adambank import own_packages

own_packages.prefer()
