"""Evennia's defaults, less whatever would slow it: limits, the web server and Nagle's algorithm."""

import os
import socket

from evennia.settings_default import *  # noqa: F403
from twisted.internet import tcp

SECRET_KEY = os.environ["EVENNIA_SUPERUSER_PASSWORD"]
TELNET_INTERFACES = ["127.0.0.1"]
TELNET_PORTS = [int(os.environ["BENCH_PORT"])]
AMP_HOST = "127.0.0.1"
AMP_PORT = int(os.environ["BENCH_AMP_PORT"])
WEBSERVER_ENABLED = WEBCLIENT_ENABLED = WEBSOCKET_CLIENT_ENABLED = False
MAX_COMMAND_RATE = MAX_CONNECTION_RATE = 1_000_000
CREATION_THROTTLE_LIMIT = LOGIN_THROTTLE_LIMIT = 1_000_000
IDMAPPER_CACHE_MAXSIZE = None
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]

connect = tcp.Connection.__init__


def connect_without_delay(self: object, skt: socket.socket, *rest: object, **named: object) -> None:
    skt.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    connect(self, skt, *rest, **named)


tcp.Connection.__init__ = connect_without_delay
