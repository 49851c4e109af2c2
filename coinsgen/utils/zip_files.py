"""Reading zip files that cannot be trusted. Nothing is unpacked to disk, and no member beyond a limit."""

import io
import struct
from typing import BinaryIO

from coinsgen.model import Origin
from coinsgen.model.errors import InputError

#: The most that one member may unpack to. Word's XML takes about 3 MB for each thousand references.
MAX_MEMBER_BYTES = 50_000_000
#: The most that a zip file's list of members may take, which is room for about 50,000. It is held in memory.
MAX_DIRECTORY_BYTES = 5_000_000

# The record at the end of a zip file: its mark, eight bytes of counts, and the size of the list of members.
_END_MARK = b"PK\x05\x06"
_END_RECORD = struct.Struct("<4s8xL")
_MAX_END_BYTES = 22 + 65_535  # that record and the longest comment
_ZIP64_MARK = b"PK\x06\x06"
_ZIP64_RECORD = struct.Struct("<4s36xQ")


def member_names(stream: BinaryIO) -> list[str]:
    """Return the names in a zip file, or none if it is damaged or has too many."""
    import zipfile  # here, so that reading text does not wait for it

    try:
        return zipfile.ZipFile(stream).namelist() if _directory_size(stream) <= MAX_DIRECTORY_BYTES else []
    except (zipfile.BadZipFile, ValueError, OSError, NotImplementedError, OverflowError):
        return []


def read_member(data: bytes, name: str, file: str) -> bytes:
    """Return the content of a zip file's member, or b"" if there is none. Raise `InputError` if it cannot be read."""
    import zipfile
    import zlib

    stream = io.BytesIO(data)
    if _directory_size(stream) > MAX_DIRECTORY_BYTES:
        raise InputError("too-large", "this holds too many files to be a document", Origin(file))
    try:
        archive = zipfile.ZipFile(stream)
        if name not in archive.namelist():
            return b""
        member = archive.getinfo(name)
        if member.file_size > MAX_MEMBER_BYTES:
            message = f"this unpacks to over {MAX_MEMBER_BYTES // 10**6} MB; split it into smaller files"
            raise InputError("too-large", message, Origin(file))
        # With any other method, Python unpacks without limit.
        if member.compress_type not in {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED}:
            raise zipfile.BadZipFile("it is packed in an unusual way")
        with archive.open(member) as content:
            return content.read(MAX_MEMBER_BYTES)
    except (zipfile.BadZipFile, zlib.error, ValueError, EOFError, RuntimeError, OverflowError) as error:
        raise InputError("not-text", f"this file is damaged ({error}); save it again", Origin(file)) from None


def _directory_size(stream: BinaryIO) -> int:
    """Return the size that a zip file states for its list of members, or 0 if it states none."""
    stream.seek(max(stream.seek(0, io.SEEK_END) - _MAX_END_BYTES, 0))
    end = stream.read()
    for mark, record in ((_ZIP64_MARK, _ZIP64_RECORD), (_END_MARK, _END_RECORD)):
        position = end.rfind(mark)
        if 0 <= position <= len(end) - record.size:
            return int(record.unpack_from(end, position)[1])
    return 0
