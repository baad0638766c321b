"""Django's tags for translations and addresses, worked out once a language if given only literals.

A page has dozens of them, and they took a third of the time of rendering it.
"""

import re
from collections.abc import Callable

from django import template
from django.template.base import Node, Parser, Token, TokenType
from django.template.context import Context
from django.template.defaulttags import url
from django.templatetags.i18n import do_block_translate, do_translate
from django.templatetags.static import do_static
from django.utils.translation import get_language

register = template.Library()

_QUOTED = r"""(?:"[^"]*"|'[^']*')"""
_LITERAL = re.compile(rf"\w+ {_QUOTED}(?: context {_QUOTED})?")

Tag = Callable[[Parser, Token], Node]


class _Constant(Node):
    child_nodelists = ()

    def __init__(self, node: Node) -> None:
        self._node = node
        self._rendered: dict[tuple[str, bool], str] = {}

    def render(self, context: Context) -> str:
        key = (get_language(), context.autoescape)
        if key not in self._rendered:
            self._rendered[key] = self._node.render(context)
        return self._rendered[key]


def _remembering(tag: Tag) -> Tag:
    def compiled(parser: Parser, token: Token) -> Node:
        node = tag(parser, token)
        return _Constant(node) if _LITERAL.fullmatch(token.contents) else node

    return compiled


@register.tag
def blocktranslate(parser: Parser, token: Token) -> Node:
    node = do_block_translate(parser, token)
    bare = token.contents in ("blocktranslate", "blocktranslate trimmed")
    plain = all(part.token_type == TokenType.TEXT for part in node.singular)
    return _Constant(node) if bare and plain else node


register.tag("translate", _remembering(do_translate))
register.tag("static", _remembering(do_static))
register.tag("url", _remembering(url))
