"""What the checkers share: verdicts and exit codes, reading files, and the encoding of the digest."""
import hashlib
import json
import struct
import sys
from fractions import Fraction


class Rejected(Exception):
    """The result does not hold."""


class Unsupported(Exception):
    """This checker cannot judge the input."""


def require(condition, otherwise, error=Rejected):
    if not condition:
        raise error(otherwise)


def whole(value):
    require(value % 1 == 0 and value >= 0, "a number that is negative or falls between two ticks", Unsupported)
    return int(value)


def integers(values, count):
    return len(values) == count and all(type(value) is int for value in values)


def digest(stream):
    """Hashes a str as a word, an int as a number and a float as a real: "The digest" in docs/certificates.md."""
    sha = hashlib.sha256()
    for item in stream:
        if isinstance(item, str):
            sha.update(struct.pack(">q", len(item.encode())) + item.encode())
        else:
            sha.update(struct.pack(">d" if isinstance(item, float) else ">q", item))
    return "sha256:" + sha.hexdigest()


def read(path, read_other):
    """JSON with its decimals as exact fractions, or else what `read_other` makes of the text."""
    with open(path, encoding="utf-8-sig") as file:
        text = file.read()
    if text.lstrip().startswith("{"):
        return json.loads(text, parse_float=Fraction)
    require(read_other, f"{path} is not JSON", Unsupported)
    return read_other(text)


def main(check, usage, read_other=None):
    """Runs check(instance, result) on the files of the command line, and returns the exit code."""
    if len(sys.argv) != 3:
        print(usage, file=sys.stderr)
        return 2
    try:
        print(check(*(read(path, read_other) for path in sys.argv[1:])))
        return 0
    except Rejected as reason:
        print(f"Rejected: {reason}.")
        return 1
    except Unsupported as reason:
        print(f"Not checked, since this checker does not handle the input: {reason}.", file=sys.stderr)
    except (OSError, ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError,
            struct.error) as error:
        print(f"Not checked, since a file cannot be read: {error!r}.", file=sys.stderr)
    return 2
