"""Pandera schemas and accounting checks. They read a bank and never change it."""
