"""Parts of a page that are worked out once a language, instead of for every request.

Django's tags for translations and addresses are such parts if they are given only literals. A page
has dozens of them, and they would take a third of the time of rendering it. `constant` makes a
longer stretch one.
"""

import re
from collections.abc import Callable, Hashable, Sequence

from django import template
from django.template.base import FilterExpression, Node, NodeList, Parser, Token, TokenType
from django.template.context import Context
from django.template.defaulttags import CsrfTokenNode, url
from django.template.loader_tags import BlockNode
from django.templatetags.i18n import do_block_translate, do_translate
from django.templatetags.static import do_static
from django.utils.translation import get_language

register = template.Library()

MAX_VARIANTS = 256  # of one part

_QUOTED = r"""(?:"[^"]*"|'[^']*')"""
_LITERAL = re.compile(rf"\w+ {_QUOTED}(?: context {_QUOTED})?")

Tag = Callable[[Parser, Token], Node]


class _Constant(Node):
    child_nodelists = ()

    def __init__(self, part: Node | NodeList, varying: Sequence[FilterExpression] = ()) -> None:
        self._part, self._varying = part, varying
        self._rendered: dict[Hashable, str] = {}

    def render(self, context: Context) -> str:
        key: Hashable = (get_language(), context.autoescape)
        for expression in self._varying:
            key = (key, expression.resolve(context, ignore_failures=True))
        if (rendered := self._rendered.get(key)) is None:
            if len(self._rendered) >= MAX_VARIANTS:
                self._rendered.clear()
            rendered = self._rendered[key] = self._part.render(context)
        return rendered


@register.tag
def constant(parser: Parser, token: Token) -> Node:
    """`{% constant a b %}…{% endconstant %}`, for what depends only on the language, a and b.

    Every visitor gets the same text, so it must hold no form token and no block.
    """
    varying = [parser.compile_filter(word) for word in token.split_contents()[1:]]
    part = parser.parse(("endconstant",))
    parser.delete_first_token()
    if part.get_nodes_by_type(CsrfTokenNode) or part.get_nodes_by_type(BlockNode):
        raise template.TemplateSyntaxError("A constant part cannot hold a form token or a block.")
    return _Constant(part, varying)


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
