"""`sigtrainer sync_catalogue`."""

from typing import Any

from django.core.management import BaseCommand, CommandError
from django.utils.translation import gettext as _

from aspects.catalogue.loader import load_catalogue
from aspects.catalogue.yamlfile import DataError
from aspects.store import sync


class Command(BaseCommand):
    help = "Validate the catalogue's data files and bring the database in line with them."

    def handle(self, *args: Any, verbosity: int, **options: Any) -> None:
        try:
            changes = sync(load_catalogue())
        except DataError as error:
            raise CommandError(error) from error
        if verbosity:
            report = _("Signs added: %(added)d, changed: %(changed)d, retired: %(retired)d.")
            self.stdout.write(report % vars(changes))
