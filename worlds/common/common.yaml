# What every game needs. This is loaded together with whichever world fills a new game.
area: common
name: Common

items:
  container:
    name: container
    container: true

npcs:
  npc:
    name: stranger

channels:
  public:
    description: Talk to everyone in the game.

help:
  basics:
    summary: The first five minutes.
    text: |
      Type a command and press Enter. Anything green can be clicked.
      To see where you are, type look. To leave, type the name of an exit, such as north or n.
      To be heard in the room, type say and your words. To be heard everywhere, use public.
      Pick things up with get, and see what you have with inventory.
      There is no need to save: whatever the game has answered is saved already.
  naming:
    summary: How to say which thing you mean.
    text: |
      Any word of a name will do, or its beginning: get lantern, get brass, get lan.
      When several things match, pick one: get 2.ring, get ring-2, get second ring.
      To handle more than one: get 3 coins, drop all.coin, drop all.
      You are me, and the room is here.
  public:
    summary: The channel that everyone hears.
    text: |
      Type public and your words: public Is anyone exploring?
      If the game is linked to Discord, people there read it too, and their lines are marked.
