"""Time and memory."""

import subprocess
import sys
import time
import tracemalloc
from pathlib import Path
from statistics import median

TESTS = Path(__file__).parent.parent


def seconds(job, budget=1.5):
    """The median wall time of a job that has run once before: three runs, or all that fit."""
    job()
    times = []
    while len(times) < 3 or sum(times) < budget:
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return median(times)


def allocated(job):
    """The most bytes that a job holds at one time."""
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def in_new_python(program):
    """What a program prints."""
    command = [sys.executable, "-c", program]
    return subprocess.run(command, cwd=TESTS, check=True, capture_output=True, text=True).stdout


def resident(batch, count):
    """The greatest resident bytes of a process that does just this batch. Linux only."""
    status = in_new_python(
        f"from benchmarks.work import BATCHES; BATCHES[{batch!r}]({count})();"
        "print(open('/proc/self/status').read())"
    )
    return 1024 * int(status.split("VmHWM:")[1].split()[0])
