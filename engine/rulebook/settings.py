"""A manifest's parameter, as the override that it stands for."""

import math
import re

from ..language import expressions as e
from ..language.source import Source, Span
from ..language.statements import Definition
from ..units import UnknownUnitError, parse_unit
from .layers import ParameterSetting

_QUANTITY = re.compile(r"(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?) *(\S*)")


def setting_definition(setting: ParameterSetting, manifest: Source) -> Definition:
    span = Span(manifest, setting.position, setting.position + len(setting.name))
    return Definition(e.Name(setting.name, span=span), "override", _literal(setting.value, span), span=span)


def _literal(value: bool | float | str, span: Span) -> e.Expr:
    if isinstance(value, bool):
        return e.Truth(value, span=span)
    text = str(value).strip()
    if isinstance(value, str) and re.fullmatch(r"[A-Za-z_][\w.]*", text):
        return e.Symbol(text, span=span)
    try:
        if (found := _QUANTITY.fullmatch(text)) and math.isfinite(magnitude := float(found[1])):
            return e.Number(magnitude, parse_unit(found[2]), span=span)
    except UnknownUnitError:
        pass
    raise span.error(f"{text} is not a parameter's value", 'write a number, "30 mm", true, false or "an_option".')
