#!/usr/bin/env python
"""The same as the installed `sigtrainer` command."""

from sigtrainer.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
