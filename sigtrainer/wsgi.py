"""The WSGI application."""

import os

from django.conf import settings
from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "sigtrainer.settings")
_django = get_wsgi_application()

from sigtrainer.shortcut import Shortcut  # noqa: E402 (it needs the models, which are loaded now)

application = _django if settings.DEBUG else Shortcut(_django)
