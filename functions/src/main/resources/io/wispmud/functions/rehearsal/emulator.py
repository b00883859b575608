"""Runs MiniStack until the process that started it has gone."""

import os
import threading

from ministack.app import main


def end_with_parent() -> None:
    while os.read(0, 1024):
        pass
    os._exit(0)


threading.Thread(target=end_with_parent, daemon=True).start()
main()
