import pytest

from taxigui.formats.schedules import Selection, read_schedule
from tests.formats.schedules.names_only import AIRPORT


@pytest.fixture
def read(tmp_path):
    """Reads text or bytes as a schedule. The file's name says nothing of its format."""

    def read(content, airport=AIRPORT, **selection):
        path = tmp_path / "day.dat"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_schedule(path, airport, Selection(**selection))

    return read
