"""Time and memory."""

import subprocess
import sys
import time
from pathlib import Path
from statistics import median

TESTS = Path(__file__).resolve().parent.parent
_TURN = 0.15  # seconds, or one run if that is longer


def seconds(*jobs, rounds=7):
    """Each job's median wall time. They take turns, so that a machine's drift meets all alike."""
    times = [[] for _ in jobs]
    for job in jobs:
        job()
    for _ in range(rounds):
        for job, taken in zip(jobs, times, strict=True):
            count, start = 0, time.perf_counter()
            while (elapsed := time.perf_counter() - start) < _TURN:
                job()
                count += 1
            taken.append(elapsed / count)
    return [median(taken) for taken in times]


def in_new_python(program):
    """What a program prints."""
    command = [sys.executable, "-c", program]
    return subprocess.run(command, cwd=TESTS, check=True, capture_output=True, text=True).stdout


def resident(batch, count):
    """The greatest resident bytes of a process that does just this batch."""
    return resident_for(f"from benchmarks.work import BATCHES; BATCHES[{batch!r}]({count})()")


def resident_for(statements):
    """The same for any statements. Linux only."""
    status = in_new_python(
        f"import sys; sys.path[:] = {sys.path!r}; {statements};"
        "print(open('/proc/self/status').read())"
    )
    return 1024 * int(status.split("VmHWM:")[1].split()[0])
