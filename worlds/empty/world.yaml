name: WispMUD
start: home:start
welcome: A new world, with one bare room.
