"""Compile equations to machine code with LLVM, and call it."""
