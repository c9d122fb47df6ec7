"""Processes that must not outlive the one that started them."""

import os
from threading import Thread


def end_with_parent() -> None:
    """End this process when its input closes, which it does however the parent ends."""

    def wait() -> None:
        while os.read(0, 1):
            pass
        os._exit(1)

    Thread(target=wait, daemon=True).start()
