"""The real-time cab: its view in the browser, and its driving on the server."""

import subprocess
import sys

PARTS = ("windscreen", "driving")  # Each sets Django up for itself, so each needs a process.


def main() -> int:
    commands = ([sys.executable, "-m", f"benchmarks.{part}"] for part in PARTS)
    return max(subprocess.run(command, check=False).returncode for command in commands)


if __name__ == "__main__":
    sys.exit(main())
