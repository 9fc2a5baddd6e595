"""Describes Python sources as CPython 3.11 to 3.14 reads them, in the form that TokenOracle.cs explains."""
import ast
import base64
import io
import re
import struct
import sys
import tokenize
import warnings

SORTS = {"NAME": "name", "NUMBER": "number", "STRING": "string", "OP": "symbol", "COMMENT": "comment",
         "NEWLINE": "newline", "INDENT": "indent", "DEDENT": "dedent"}
NAMED_CHARACTER = re.compile(r"""(?is)[uft]?['"].*(?<!\\)(\\\\)*\\(?-i:N)""")


def hexadecimal(text):
    return text.encode("utf-16-be", "surrogatepass").hex()


def constant(text):
    """The value of a literal; None for an f-string or t-string with a field."""
    node = ast.parse(text, mode="eval").body
    if isinstance(node, ast.Constant):
        return node.value
    return "".join(part.value for part in node.values) if all(isinstance(part, ast.Constant) for part in node.values) else None


def value_of(text):
    try:
        value = constant(text)
    except (SyntaxError, ValueError):
        return "!"
    if value is None:
        return "?"
    if isinstance(value, complex) or value == float("inf") or NAMED_CHARACTER.match(text):
        return "!"
    if isinstance(value, (int, float)):
        return str(value) if isinstance(value, int) else "d" + struct.pack(">d", value).hex()
    return "s" + hexadecimal(value if isinstance(value, str) else value.decode("latin-1"))


def tokens(source):
    """Sorts and texts. From 3.12 on an f-string comes in parts, which are joined here."""
    lines = io.StringIO(source, newline="").readlines()
    opened = []
    for token in tokenize.generate_tokens(iter(lines).__next__):
        name = tokenize.tok_name[token.type]
        if name.endswith("STRING_START"):
            opened.append(token.start)
        elif name.endswith("STRING_END"):
            (first, start), (last, end) = opened.pop(), token.end
            if not opened:
                text = "".join(lines[first - 1:last])
                yield "string", text[start:len(text) - len(lines[last - 1]) + end]
        elif name == "NAME" and not token.string.isidentifier():
            raise SyntaxError("tokenize takes names that the compiler refuses")
        elif not opened and name not in ("NL", "ENDMARKER"):
            yield SORTS[name], "" if name == "INDENT" else token.string


def describe(source):
    return " ".join(f"{sort},{hexadecimal(text)},{value_of(text) if sort in ('number', 'string') else ''}" for sort, text in tokens(source))


warnings.simplefilter("ignore")
sys.set_int_max_str_digits(0)
for line in sys.stdin.read().splitlines():
    try:
        print(describe(base64.b64decode(line).decode()))
    except (KeyError, SyntaxError, SystemError, MemoryError, tokenize.TokenError):  # 3.13.0 and 3.14.2 fail on some nested f-strings.
        print("!")
