"""Readers and writers of files. They know formats, and nothing of workspaces.

`files` is the way in: `recognition` chooses a reader, the reader returns a `block` of series, and `naming` makes a
bank of the blocks. The readers are in `agencies`, `frames`, `gekko` and `grids`. They share `cells`, `containers` and
`excel`.
"""
