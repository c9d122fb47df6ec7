"""Say what to write in place of syntax that the rule language does not have."""

import ast
import keyword
import re

from hullrule.problems import Fault, quoted

_ALLOWED = "Use + - * / **, comparisons, 'and', 'or', 'not', 'in', 'a if test else b', functions and table[key].column"
_POINTS = "Points belong in interpolate(x, (x0, y0), (x1, y1)); a list of choices follows 'in', as in x in ['a', 'b']"
_SIGNS: dict[type, tuple[str, str]] = {
    ast.BitXor: ("^", "Write '**' for a power"),
    ast.Mod: ("%", "'%' follows a number, as in '5 %'. For a remainder, write 'a - b * floor(a / b)'"),
    ast.FloorDiv: ("//", "Write 'floor(a / b)'"),
    ast.BitAnd: ("&", "Write 'and'"),
    ast.BitOr: ("|", "Write 'or'"),
    ast.Invert: ("~", "Write 'not'"),
    ast.UAdd: ("+", "Remove the '+' that has nothing before it"),
    ast.MatMult: ("@", "Write '*'"),
    ast.LShift: ("<<", "Write '<'"),
    ast.RShift: (">>", "Write '>'"),
    ast.Is: ("is", "Write '==', or 'given(x)' to test that a value is given"),
    ast.IsNot: ("is not", "Write '!=', or 'given(x)' to test that a value is given"),
}
_SPELLINGS = {"&&": "and", "||": "or", "<>": "!=", "=>": ">=", "=<": "<=", "≤": "<=", "≥": ">=", "≠": "!=", "×": "*"}
_SPELLINGS |= {"·": "*", "÷": "/", "−": "-", "–": "-", "√": "sqrt(x)", "²": "** 2", "³": "** 3", "“": "'", "‘": "'"}
_OWN_KEYWORDS = ("and", "or", "not", "in", "if", "else")
_PATTERNS = {
    r"(?<![<>=!])=(?!=)": "Write '==' to compare. To name a step, use 'where'",
    r"[\w)'] at [\w(']": "Write 'value at reference', with one name on each side. Name any step between",
    r"!(?!=)": "Write 'not'",
    r"\|": "Write 'abs(x)' for an absolute value",
    r"\?|\bthen\b|^if\b": "Write 'a if test else b', or use 'cases'",
    r"\bif\b(?!.*\belse\b)": "Add 'else': write 'a if test else b'",
    r"\) ?(?!(?:and|or|not|in|if|else)\b)\w": "Write '*' to multiply, or the operator that is missing",
}


def unreadable(text: str, bare: str) -> Fault:
    """Explain text that has no syntax tree. `bare` is the text on one line, without what stands in quotes."""
    fixes = [f"Write {right!r} for {wrong!r}" for wrong, right in _SPELLINGS.items() if wrong in bare]
    if any(bare.count(opening) != bare.count(closing) for opening, closing in ("()", "[]")):
        fixes.append("Check its brackets: they are not in pairs")
    fixes += [fix for pattern, fix in _PATTERNS.items() if re.search(pattern, bare)]
    fixes += [
        f"{word!r} is a reserved word, and cannot be a name"
        for word in re.findall(r"\w+", bare)
        if keyword.iskeyword(word) and word not in _OWN_KEYWORDS
    ]
    fix = fixes[0] if fixes else f"Check its brackets and operators. {_ALLOWED}"
    return Fault(f"{quoted(text)} cannot be read as an expression", fix)


def unsupported(node: ast.expr) -> Fault:
    """Explain a form that Python has and the rule language has not."""
    for sign in getattr(node, "ops", [getattr(node, "op", None)]):
        if type(sign) in _SIGNS:
            written, fix = _SIGNS[type(sign)]
            return Fault(f"{written!r} is not part of the rule language here", fix)
    form, fix = _form(node)
    return Fault(f"{form} is not part of the rule language", fix)


def _form(node: ast.expr) -> tuple[str, str]:
    match node:
        case ast.Constant(value=bool(flag)):
            return f"'{flag}'", f"Write '{str(flag).lower()}'"
        case ast.Constant(value=None):
            return "'None'", "Write 'given(x)' to test that a value is given"
        case ast.Compare():
            return "this use of 'in'", "Write x in ['a', 'b'] for a choice, or (x in mm), in brackets, for a number"
        case ast.Tuple():
            return "a comma here", f"Write decimals with a point. {_POINTS}"
        case ast.List() | ast.Set() | ast.Dict():
            return "a list here", f"Group with round brackets. {_POINTS}"
        case ast.Subscript() | ast.Slice():
            return "a look-up without a column", "Write table[key].column"
        case ast.Attribute():
            return "a name with this point in it", "A name has one point at most, as in 'ship.length'"
        case ast.Call(func=ast.Name(), keywords=[_, *_]):
            return "a named argument", "Give the arguments in their order, without names"
        case ast.Call(func=ast.Attribute(attr=function)):
            return "a function with a prefix", f"Write '{function}(x)'"
        case ast.Call():
            return "a product without a sign", "Write '*' before the bracket"
        case ast.ListComp() | ast.GeneratorExp() | ast.SetComp() | ast.DictComp():
            return "'for'", "Write sum(x) or sum(x, test); least, greatest, count, any and all work alike"
        case ast.Lambda() | ast.NamedExpr():
            return "a definition inside an expression", "Name a step under 'where', or a function under 'functions'"
    return "this form", _ALLOWED
