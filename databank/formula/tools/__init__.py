"""The keeper's tools: the functions, such as chain and hp, that read other periods in each period.

A tool is written out as plain arithmetic for one period at a time. That is the lineage of its figure.
"""
