"""Static files: hashed and compressed once `serve` has collected them, plain until then."""

from whitenoise.storage import CompressedManifestStaticFilesStorage


class StaticStorage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    support_js_module_import_aggregation = True  # so a page never mixes two releases' modules

    def stored_name(self, name: str) -> str:
        return str(self.hashed_files.get(name, name))
