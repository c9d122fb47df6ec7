import os
import subprocess
import sys

import pytest

COUNT = """
from hullrule.library import count_cycles
print(sorted(count_cycles([-2, 1, -3, 5, -1, 3, -4, 4, -2]).ranges.tolist()))
"""


@pytest.mark.slow
def test_a_damaged_cache_of_compiled_code_is_rebuilt(tmp_path):
    def ranges():
        environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
        return subprocess.run(
            [sys.executable, "-c", COUNT], env=environment, capture_output=True, text=True, check=True
        ).stdout

    # The worked example of ASTM E1049.
    assert ranges().strip() == "[3.0, 4.0, 4.0, 6.0, 8.0, 8.0, 9.0]"
    for pattern, content in (("*.nbi", b""), ("*.nbc", b"\x80\x04 cut short")):
        assert [file.write_bytes(content) for file in tmp_path.rglob(pattern)]
        assert ranges().strip() == "[3.0, 4.0, 4.0, 6.0, 8.0, 8.0, 9.0]"
