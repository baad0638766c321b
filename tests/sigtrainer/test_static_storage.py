import json
import re

from django.core.management import call_command


def test_collected_modules_import_each_other_by_hashed_names(settings, tmp_path):
    settings.STATIC_ROOT = tmp_path
    settings.WHITENOISE_SKIP_COMPRESS_EXTENSIONS = ["js", "css", "svg", "ts"]
    call_command("collectstatic", interactive=False, verbosity=0)
    hashed = json.loads((tmp_path / "staticfiles.json").read_text())["paths"]
    served = {tmp_path / name for name in hashed.values()}
    imported = [
        (module.parent / name).resolve()
        for module in served
        if module.is_relative_to(tmp_path / "scripts") and module.suffix == ".js"
        for name in re.findall(r'^import [^;]*?"([^"]+)";', module.read_text(), re.MULTILINE)
    ]
    assert tmp_path / hashed["scripts/cab/view/windscreen.js"] in imported
    assert set(imported) <= served
