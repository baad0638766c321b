"""`python -m benchmarks.room`. The goals are for the default sizes."""

import argparse
import os
import sys

from benchmarks.load import Failure
from benchmarks.rig import served
from benchmarks.room import questions, railway


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.room", description=__doc__)
    parser.add_argument("--people", type=int, default=100, help="who answer; default: 100")
    parser.add_argument("--questions", type=int, default=6, help="default: 6")
    parser.add_argument("--seconds", type=int, default=60, help="of the railway; default: 60")
    sizes = parser.parse_args()
    os.environ.pop("DATABASE_URL", None)
    try:
        with served() as rig:
            rig.wait_for_pictures()
            met = [questions.measure(rig, sizes.people, sizes.questions)]
            met.append(railway.measure(rig, sizes.seconds))
    except Failure as failure:
        print(f"FAILED: {failure}")
        return 1
    return int(not all(met))


if __name__ == "__main__":
    sys.exit(main())
