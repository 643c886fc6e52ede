import subprocess
import sys

import pytest

from adambank.databank.errors import InputError
from adambank.databank.periods import Period
from adambank.databank.processes import in_processes

PROGRAM = """
import operator, os
from adambank.databank.processes import in_processes
os.cpu_count = lambda: 2
print(list(in_processes(abs, range(-6, 0))), os.getpid() in in_processes(operator.call, [os.getpid] * 6))
"""


def printed(*arguments):
    done = subprocess.run([sys.executable, *arguments], capture_output=True, text=True, timeout=60, check=True)
    return done.stdout + done.stderr


def test_a_program_with_no_script_uses_other_processes():
    assert printed("-c", PROGRAM) == "[6, 5, 4, 3, 2, 1] False\n"


def test_a_script_with_no_guard_runs_once(tmp_path):
    (tmp_path / "script.py").write_text(PROGRAM)
    assert printed(tmp_path / "script.py") == "[6, 5, 4, 3, 2, 1] True\n"


def test_the_work_of_a_lost_process_is_done_here():
    lost = "(p := __import__('os')).getpid() == {} or p._exit(1)"
    program = PROGRAM.rpartition("print")[0] + f"print(sum(in_processes(eval, [{lost!r}.format(os.getpid())] * 6)))"
    assert printed("-c", program) == "6\n"


def test_an_error_keeps_its_message():
    with pytest.raises(InputError, match="soon"):
        list(in_processes(Period.parse, ["2000"] * 5 + ["soon"]))
