"""Tables and charts to publish: their definitions in a workspace's exhibits/, their figures, and a writer a format.

`definition.exhibit_files` lists them, `computing.compute_exhibit` gives one's figures, and `rendering.render` its file.
"""
