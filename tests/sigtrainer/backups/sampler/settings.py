from sigtrainer.settings import *  # noqa: F403
from sigtrainer.settings import INSTALLED_APPS

INSTALLED_APPS.append("sampler")
