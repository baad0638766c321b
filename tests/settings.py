"""The site's settings, with a data folder that lasts for one test run."""

import atexit
import os
import shutil
import tempfile

folder = tempfile.mkdtemp(prefix="sigtrainer-test-")
atexit.register(shutil.rmtree, folder, ignore_errors=True)
os.environ["SIGTRAINER_DATA"] = folder

from sigtrainer.settings import *  # noqa: E402, F403
from sigtrainer.settings import DATABASES  # noqa: E402

DRAW_AHEAD = False
CLOSED_BOOK_RECHECK_SECONDS = 0  # so that nothing depends on the machine's speed
WHITENOISE_AUTOREFRESH = True  # or every test client would begin by listing the static files
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]

if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, not memory: browser tests and concurrency tests use several connections.
    DATABASES["default"]["TEST"] = {"NAME": f"{folder}/test.sqlite3"}
    DATABASES["default"]["OPTIONS"] = DATABASES["default"]["OPTIONS"] | {
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=OFF"
    }
DATABASES["default"]["CONN_MAX_AGE"] = 0
