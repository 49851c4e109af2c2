import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.command import write_files


def megabytes_of(process):
    return int(re.search(r"VmRSS:\s+(\d+)", Path(f"/proc/{process.pid}/status").read_text())[1]) / 1024


@pytest.mark.skipif(sys.platform != "linux", reason="memory is read from /proc")
def test_memory_stays_flat_over_many_saves(folder):
    bibliography = "".join(f"@book{{k{n}, title={{Knot {n}}}, year={1900 + n % 99}}}\n" for n in range(1000))
    write_files({"content/a.bib": bibliography})
    command = [sys.executable, "-m", "coinsgen", "serve", "--port", "0"]
    sizes = []
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            next(line for line in server.stderr if line.startswith("Serving"))
            for number in range(1, 21):
                write_files({f"content/{number}.bib": f"@book{{new{number}, title={{Tide {number}}}}}"})
                next(line for line in server.stderr if line.startswith(f"Showing {1000 + number:,}"))
                sizes.append(megabytes_of(server))
        finally:
            server.send_signal(signal.SIGINT)
    assert sizes[-1] < sizes[2] * 1.15
