"""Runs MiniStack until the process that started it has gone."""

import os
import threading
from collections.abc import Awaitable, Callable
from typing import Any

from ministack.app import main
from ministack.services import apigateway

Message = dict[str, Any]
Send = Callable[[Message], Awaitable[None]]

serve_socket = apigateway.handle_websocket


async def serve_text_socket(
    scope: object, receive: object, send: Send, *more: object, **named: object
) -> None:
    """MiniStack delivers a post as a binary frame, where API Gateway sends text."""

    async def send_text(message: Message) -> None:
        data = message.get("bytes")
        await send(message if data is None else {"type": message["type"], "text": data.decode()})

    await serve_socket(scope, receive, send_text, *more, **named)


def end_with_parent() -> None:
    while os.read(0, 1024):
        pass
    os._exit(0)


apigateway.handle_websocket = serve_text_socket
threading.Thread(target=end_with_parent, daemon=True).start()
main()
