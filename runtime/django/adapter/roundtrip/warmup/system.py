"""What a server's Python has and Pyodide's lacks."""

import hashlib
import hmac
import sys


def pbkdf2_hmac(hash_name: str, password: bytes, salt: bytes, iterations: int, dklen: int | None = None) -> bytes:
    """PBKDF2 as RFC 8018 defines it. Pyodide's hashlib is built without OpenSSL, which supplies it."""
    if iterations < 1:
        raise ValueError("iteration value must be greater than 0.")
    outer = hashlib.new(hash_name)
    inner = outer.copy()
    key = hashlib.new(hash_name, password).digest() if len(password) > outer.block_size else bytes(password)
    key = key.ljust(outer.block_size, b"\0")
    inner.update(key.translate(hmac.trans_36))
    outer.update(key.translate(hmac.trans_5C))
    length = dklen or outer.digest_size
    derived = b""
    while len(derived) < length:
        message = bytes(salt) + (len(derived) // outer.digest_size + 1).to_bytes(4)
        block = 0
        for _ in range(iterations):
            first, second = inner.copy(), outer.copy()
            first.update(message)
            second.update(first.digest())
            message = second.digest()
            block ^= int.from_bytes(message)
        derived += block.to_bytes(outer.digest_size)
    return derived[:length]


def fill_gaps() -> None:
    vars(hashlib).setdefault("pbkdf2_hmac", pbkdf2_hmac)
    # A None here makes the import fail. The bridge to JavaScript would keep state that no reset reaches.
    sys.modules.update(dict.fromkeys(("_pyodide_core", "_pyodide", "pyodide")))  # type: ignore[arg-type]

    import zoneinfo

    zoneinfo.reset_tzpath(["/usr/share/zoneinfo"])
