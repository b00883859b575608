"""Builds the benchmark's rooms, channels and players in a new Evennia game, from venue.json."""

import json
import os
from pathlib import Path

import evennia
from django.conf import settings


def at_initial_setup() -> None:
    venue = json.loads(Path(settings.GAME_DIR, "venue.json").read_text())
    rooms = {
        room["id"]: evennia.create_object(
            settings.BASE_ROOM_TYPECLASS,
            key=room["name"],
            attributes=[("desc", room["description"])],
        )
        for room in venue["rooms"]
    }
    for room in venue["rooms"]:
        evennia.create_object(
            settings.BASE_EXIT_TYPECLASS,
            key=room["exit"],
            location=rooms[room["id"]],
            destination=rooms[room["to"]],
        )
    channels = {
        name: evennia.create_channel(name, locks="listen:all();send:all()")
        for name in {player["channel"] for player in venue["players"]}
    }
    for player in venue["players"]:
        account = evennia.create_account(player["name"], None, os.environ["BENCH_PASSWORD"])
        character, _ = account.create_character(location=rooms[player["room"]])
        character.db.prelogout_location = rooms[player["room"]]
        evennia.create_object(settings.BASE_OBJECT_TYPECLASS, player["token"], location=character)
        channels[player["channel"]].connect(account)
    Path(settings.GAME_DIR, "built").touch()
