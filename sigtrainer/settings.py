"""Django's settings. The environment variables are described in docs/operator.md."""

import os
from datetime import timedelta
from pathlib import Path
from urllib.parse import urlsplit

from csp.constants import NONE, SELF

from sigtrainer.config.data_folder import open_data_folder, secret_key, static_root
from sigtrainer.config.database import database_settings
from sigtrainer.config.proxy import public_url
from sigtrainer.config.stylesheet import joined_styles
from sigtrainer.config.translations import compiled_locale

PACKAGE = Path(__file__).resolve().parent
# A wheel carries the templates and styles inside the package; a checkout has them beside it.
ASSETS = PACKAGE if (PACKAGE / "templates").is_dir() else PACKAGE.parent

DATA_FOLDER = open_data_folder()
CACHE_FOLDER = DATA_FOLDER / "cache"
DRAW_AHEAD = os.environ.get("SIGTRAINER_DRAW_AHEAD") != "0"
# An exam's start is held back while this function returns True.
EXAM_WAIT_CHECK = "sigtrainer.server.picture_cache.worth_waiting"
MAX_EXAM_WAIT_SECONDS = 180
# How long a worker may take to learn that the reference was closed, or an exam published.
CLOSED_BOOK_RECHECK_SECONDS = 2

SECRET_KEY = os.environ.get("SIGTRAINER_SECRET_KEY") or secret_key(DATA_FOLDER)
DEBUG = os.environ.get("SIGTRAINER_DEBUG") == "1"
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]"]
ALLOWED_HOSTS += os.environ.get("SIGTRAINER_HOSTS", "").replace(",", " ").split()

INSTALLED_APPS = [
    "sigtrainer",
    "sigtrainer.accounts",
    "quizzes.questions",
    "quizzes.practice",
    "quizzes.course",
    "quizzes.scenarios",
    "quizzes.classes",
    "quizzes.exams",
    "quizzes.live",
    "aspects",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django_htmx",
    "axes",
]

MIDDLEWARE = [
    "sigtrainer.web.health.health_middleware",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "sigtrainer.web.middleware.CompressText",
    "csp.middleware.CSPMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "sigtrainer.web.language.language_middleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "sigtrainer.web.limits.Limits",
    "sigtrainer.web.closed_book.ClosedBook",
    "axes.middleware.AxesMiddleware",
]

# `serve` hands this to its workers. It is empty under any other server.
LISTEN_ADDRESS = os.environ.get("_SIGTRAINER_LISTEN_ADDRESS", "")
PUBLIC_URL = public_url()
if PUBLIC_URL:
    MIDDLEWARE.insert(0, "sigtrainer.config.proxy.forwarded_address")
    ALLOWED_HOSTS.append(str(urlsplit(PUBLIC_URL).hostname))
    CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_SSL_HOST = urlsplit(PUBLIC_URL).netloc
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

# A file of 5 MB, with room for the form around it. The Limits middleware enforces it.
DATA_UPLOAD_MAX_MEMORY_SIZE = 5 * 2**20 + 64 * 2**10

ROOT_URLCONF = "sigtrainer.urls"
WSGI_APPLICATION = "sigtrainer.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "sigtrainer.offline.context.offline_copy",
            ],
            "builtins": [
                "django.templatetags.i18n",
                "django.templatetags.static",
                "aspects.templatetags.signs",
            ],
        },
    }
]

DATABASES = {"default": database_settings(DATA_FOLDER)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

# The reference's pages, in each worker's memory: see aspects/views/caching.py.
CACHES = {
    name: {
        "BACKEND": "django.core.cache.backends.locmem.LocMemCache",
        "LOCATION": name,
        "TIMEOUT": 0 if DEBUG else 24 * 3600,
        "OPTIONS": {"MAX_ENTRIES": pages},
    }
    for name, pages in {"default": 300, "queries": 100}.items()
} | {
    "papers": {  # see quizzes/exams/reserve.py
        "BACKEND": "django.core.cache.backends.filebased.FileBasedCache",
        "LOCATION": CACHE_FOLDER / "papers",
        "TIMEOUT": 2 * 3600,
        "OPTIONS": {"MAX_ENTRIES": 4000},
    }
}

AUTH_USER_MODEL = "accounts.User"
PASSWORD_BACKEND = "django.contrib.auth.backends.ModelBackend"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", PASSWORD_BACKEND]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = "sign-in"
LOGIN_REDIRECT_URL = "home"

# One name at one address is locked, so that a classmate's typos never lock out a classroom.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 8
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True
AXES_LOCKOUT_CALLABLE = "sigtrainer.accounts.views.locked_out"

LANGUAGE_CODE = "hr"
LANGUAGES = [("hr", "Hrvatski"), ("en", "English")]
LOCALE_PATHS = [compiled_locale(CACHE_FOLDER)]
FORMAT_MODULE_PATH = "sigtrainer.config.formats"
TIME_ZONE = "Europe/Zagreb"

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS / "static", joined_styles(ASSETS / "static" / "styles", CACHE_FOLDER)]
STATIC_ROOT = static_root(CACHE_FOLDER, STATICFILES_DIRS)
STORAGES = {"staticfiles": {"BACKEND": "sigtrainer.config.storage.StaticStorage"}}
WHITENOISE_USE_FINDERS = True

# A guest's progress hangs on the session cookie, so it lasts a year.
SESSION_COOKIE_AGE = 365 * 24 * 3600
SESSION_ENGINE = "sigtrainer.accounts.sessions"
MESSAGE_STORAGE = "django.contrib.messages.storage.cookie.CookieStorage"
CSRF_FAILURE_VIEW = "sigtrainer.web.errors.stale_form"

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
        "object-src": [NONE],
    }
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"()": "sigtrainer.config.logs.DiscreetFormatter"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {"django": {"handlers": [], "level": "ERROR"}, "axes": {"level": "ERROR"}},
}
