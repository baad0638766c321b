import os
import subprocess
import sys

import pytest

CODE = """
import sys, django
django.setup()
import sigtrainer.urls
print(sorted({"openpyxl", "xlrd"} & set(sys.modules)))
"""


@pytest.mark.slow
def test_a_worker_starts_without_the_spreadsheet_libraries(tmp_path):
    environment = {key: value for key, value in os.environ.items() if key != "DATABASE_URL"} | {
        "SIGTRAINER_DATA": str(tmp_path),
        "DJANGO_SETTINGS_MODULE": "sigtrainer.settings",
    }
    command = [sys.executable, "-c", CODE]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=True)
    assert done.stdout.strip() == "[]"
