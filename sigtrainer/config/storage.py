"""Static files: hashed and compressed once `serve` has collected them, plain until then."""

from whitenoise.storage import CompressedManifestStaticFilesStorage

# Our modules import each other by their hashed names, so a page never mixes two releases. Django's
# own option for this also reads the libraries' scripts, and stops at an import that it cannot find.
_IMPORT = (r'(?P<matched>from "(?P<url>\.[^"]+\.js)";)', 'from "%(url)s";')


class StaticStorage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    patterns = (*CompressedManifestStaticFilesStorage.patterns, ("scripts/*.js", (_IMPORT,)))
    max_post_process_passes = 12  # one for each link in a chain of imports

    def stored_name(self, name: str) -> str:
        return str(self.hashed_files.get(name, name))
