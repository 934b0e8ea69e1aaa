"""The only way in and out: frames of JSON and bytes on a device file. `frames.ts` has the other half."""

import struct
from json import JSONDecoder, JSONEncoder
from os import read, write
from typing import Any

DESCRIPTOR = 3
HEADER = struct.Struct("<II")

type Json = dict[str, Any]

_encode = JSONEncoder(separators=(",", ":")).encode
_decode = JSONDecoder().decode

# The limits and the wording that both engines share, as the latest load gave them.
options: Json = {}


def receive() -> tuple[Any, bytes]:
    json_length, bytes_length = HEADER.unpack(read(DESCRIPTOR, HEADER.size))
    return _decode(read(DESCRIPTOR, json_length).decode()), read(DESCRIPTOR, bytes_length)


def send(message: Json, payload: bytes = b"") -> None:
    encoded = _encode(message).encode()
    write(DESCRIPTOR, HEADER.pack(len(encoded), len(payload)) + encoded + payload)


def answer(value: object) -> None:
    send({"type": "result", "value": value})


def limit(name: str) -> int:
    return int(options["limits"][name])


def present(**fields: object) -> Json:
    """The fields that have a value, since the protocol leaves optional ones out."""
    return {name: value for name, value in fields.items() if value is not None}
