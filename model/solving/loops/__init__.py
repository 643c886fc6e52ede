"""Solve one loop of simultaneous equations, and judge whether what was found is a solution, and the only one."""
