"""Passes each event on to one of the Java instances, picked at random.

The emulator can start only Python and Node functions, and runs one invocation of each at a time.
"""

import json
import os
import random
import threading
import urllib.request
from typing import Any

Event = dict[str, Any]

DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))
latest: dict[str, threading.Thread] = {}


def forward(event: Event, _context: object = None) -> object:
    url = random.choice(os.environ["TARGETS"].split())
    with DIRECT.open(url, json.dumps(event).encode(), timeout=60) as answer:
        return json.load(answer)


def forward_socket(event: Event, _context: object) -> object:
    """Does not wait for a message, so that players' turns overlap as they do on AWS."""
    request = event["requestContext"]
    if request["eventType"] == "CONNECT":
        return forward(event)
    connection = request["connectionId"]
    thread = threading.Thread(target=follow, args=(latest.pop(connection, None), event))
    thread.start()
    if request["eventType"] == "MESSAGE":
        latest[connection] = thread
    return {"statusCode": 200}


def follow(earlier: threading.Thread | None, event: Event) -> None:
    if earlier:
        earlier.join()
    forward(event)
