"""Time a whole command, which Node cannot do together with its peak memory.

    command.py OUTPUT PROGRAM ARGUMENT...

The output of a first run, which is not timed, goes to the file OUTPUT.
Prints {"whole": best seconds, "megabytes": peak resident memory}.
"""

import json
import resource
import subprocess
import sys
import time

from timing import wants_another_run


def main(output: str, *command: str) -> None:
    with open(output, "wb") as file:
        subprocess.run(command, stdout=file, check=True)
    times: list[float] = []
    while wants_another_run(times):
        start = time.perf_counter()
        subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
        times.append(time.perf_counter() - start)
    unit = 1 if sys.platform == "darwin" else 1024
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * unit
    print(json.dumps({"whole": min(times), "megabytes": peak / 1e6}))


if __name__ == "__main__":
    main(*sys.argv[1:])
