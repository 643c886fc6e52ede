"""Compile shapes to machine code with LLVM. Each becomes `double f(double *now, operands *own)`.

`own` holds, in 8 bytes each, the offsets from `now` of the expression's series, and then its numbers.
"""

import ctypes
import math
import sys
import threading
from collections.abc import Iterable, Sequence
from functools import cache
from statistics import NormalDist
from typing import Any

import llvmlite.binding as llvm

from adambank.model.solving.machine_code.shapes import NEGATE, NUMBER, SERIES


def normcdf(x: float) -> float:
    return math.erfc(-x / math.sqrt(2)) / 2


def norminv(p: float) -> float:
    return NormalDist().inv_cdf(p) if 0 < p < 1 else {0.0: -math.inf, 1.0: math.inf}.get(p, math.nan)


_OF_ONE_NUMBER = ctypes.CFUNCTYPE(ctypes.c_double, ctypes.c_double)
_CALLBACKS = {"normcdf": _OF_ONE_NUMBER(normcdf), "norminv": _OF_ONE_NUMBER(norminv)}  # the C library lacks them
_LIBRARY = {"log": 1, "exp": 1, "pow": 2, "fmod": 2}
_DECLARATIONS = "\n".join(
    f"declare double @adambank_{name}({', '.join(['double'] * count)})"
    for name, count in (_LIBRARY | dict.fromkeys(_CALLBACKS, 1)).items()
)
_UNARY = {
    NEGATE: "fneg double {}",
    "log": "call double @adambank_log(double {})",
    "exp": "call double @adambank_exp(double {})",
    "normcdf": "call double @adambank_normcdf(double {})",
    "norminv": "call double @adambank_norminv(double {})",
    "abs": "call double @llvm.fabs.f64(double {})",
}
_BINARY = {
    "+": "fadd double {}, {}",
    "-": "fsub double {}, {}",
    "*": "fmul double {}, {}",
    "/": "fdiv double {}, {}",
    "%": "call double @adambank_fmod(double {}, double {})",
    "**": "call double @adambank_pow(double {}, double {})",
    "min": "call double @llvm.minimum.f64(double {}, double {})",
    "max": "call double @llvm.maximum.f64(double {}, double {})",
}
_PREDICATES = {"<": "olt", "<=": "ole", ">": "ogt", ">=": "oge", "==": "oeq", "<>": "one"}
_NAN = "0x7FF8000000000000"
_WORDS_IN_A_BLOCK = 200  # LLVM's time grows with the square of a block's length
_SHAPES_IN_A_MODULE = 500  # bounds the memory that LLVM takes

_lock = threading.Lock()
_engines: list[Any] = []  # they own the machine code, so they last as long as the process
_addresses: dict[str, int] = {}


@cache
def _start_llvm() -> None:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    mathematics = ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None)
    functions: dict[str, Any] = {name: mathematics[name] for name in _LIBRARY}
    for name, function in (functions | _CALLBACKS).items():
        llvm.add_symbol(f"adambank_{name}", ctypes.cast(function, ctypes.c_void_p).value)


def compile_module(source: str, functions: Iterable[str], optimise: bool = False) -> list[int]:
    """The addresses of some functions of a module in LLVM's assembly language."""
    with _lock:
        _start_llvm()
        machine = llvm.Target.from_triple(llvm.get_process_triple()).create_target_machine(opt=int(optimise), jit=True)
        module = llvm.parse_assembly(source)
        engine = llvm.create_mcjit_compiler(module, machine)
        engine.finalize_object()
        addresses = [engine.get_function_address(name) for name in functions]
        engine.remove_module(module)
        module.close()
        _engines.append(engine)
    return addresses


def addresses_of(shapes: Sequence[str]) -> list[int]:
    """Each shape's function. A shape is compiled once in a process, whichever model it comes from."""
    new = [shape for shape in dict.fromkeys(shapes) if shape not in _addresses]
    for start in range(0, len(new), _SHAPES_IN_A_MODULE):
        batch = {f"f{number}": shape for number, shape in enumerate(new[start : start + _SHAPES_IN_A_MODULE])}
        source = "\n".join([_DECLARATIONS, *(_function(name, shape) for name, shape in batch.items())])
        _addresses.update(zip(batch.values(), compile_module(source, batch), strict=True))
    return [_addresses[shape] for shape in shapes]


def _function(name: str, shape: str) -> str:
    words = shape.split()
    stack: list[str] = []
    slots = {SERIES: 0, NUMBER: words.count(SERIES)}
    lines = [f"define double @{name}(ptr %now, ptr %own) nounwind {{"]
    for number, word in enumerate(words):
        value = f"%v{number}"
        if number % _WORDS_IN_A_BLOCK == _WORDS_IN_A_BLOCK - 1:
            lines.append(f"br label %b{number}\nb{number}:")
        if word in slots:
            lines.append(_operand(value, slots[word], word))
            slots[word] += 1
        elif word in _UNARY:
            lines.append(f"{value} = {_UNARY[word].format(stack.pop())}")
        elif word == "recode":
            otherwise, then, test = stack.pop(), stack.pop(), stack.pop()
            lines.append(f"{value}s = select i1 {test}, double {then}, double {otherwise}")
            lines.append(f"{value} = select i1 {test}missing, double {_NAN}, double {value}s")
        else:
            right, left = stack.pop(), stack.pop()
            if word in _PREDICATES:
                lines.append(f"{value}missing = fcmp uno double {left}, {right}")
                lines.append(f"{value} = fcmp {_PREDICATES[word]} double {left}, {right}")
            else:
                lines.append(f"{value} = {_BINARY[word].format(left, right)}")
        stack.append(value)
    return "\n".join([*lines, f"ret double {stack.pop()}", "}"])


def _operand(value: str, slot: int, word: str) -> str:
    find = f"{value}a = getelementptr i64, ptr %own, i64 {slot}\n"
    if word == NUMBER:
        return f"{find}{value} = load double, ptr {value}a"
    return (
        f"{find}{value}o = load i64, ptr {value}a\n"
        f"{value}p = getelementptr double, ptr %now, i64 {value}o\n{value} = load double, ptr {value}p"
    )
