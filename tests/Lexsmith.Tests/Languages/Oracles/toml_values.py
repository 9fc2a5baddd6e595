"""Prints the values of TOML documents as tomllib reads them, in toml-test's JSON. Each line of input is a document in base64; null stands for a refused one."""
import base64
import json
import sys
import tomllib

TYPES = {str: "string", int: "integer", float: "float", bool: "bool"}


def tagged(value):
    if isinstance(value, dict):
        return {key: tagged(item) for key, item in value.items()}
    if isinstance(value, list):
        return [tagged(item) for item in value]
    return {"type": TYPES.get(type(value), "datetime"), "value": str(value)}


for line in sys.stdin.read().splitlines():
    try:
        print(json.dumps(tagged(tomllib.loads(base64.b64decode(line).decode()))))
    except tomllib.TOMLDecodeError:
        print("null")
