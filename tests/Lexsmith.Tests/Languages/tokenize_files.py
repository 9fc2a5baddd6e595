"""Prints a line for each path on standard input: the count and a checksum of its tokens, or nothing if CPython refuses it."""
import sys
import tokenize
import zlib

SORTS = {tokenize.NAME: "n", tokenize.NUMBER: "0", tokenize.STRING: "s", tokenize.OP: "o", tokenize.COMMENT: "c",
         tokenize.NEWLINE: "l", tokenize.INDENT: ">", tokenize.DEDENT: "<"}


def describe(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        tokens = [token for token in tokenize.generate_tokens(file.readline) if token.type not in (tokenize.NL, tokenize.ENDMARKER)]
    text = "".join(SORTS[token.type] + ("" if token.type == tokenize.INDENT else token.string) + "\0" for token in tokens)
    return f"{len(tokens)} {zlib.adler32(text.encode())}"


for line in sys.stdin.read().splitlines():
    try:
        print(describe(line))
    except (KeyError, SyntaxError, UnicodeDecodeError, tokenize.TokenError):
        print()
