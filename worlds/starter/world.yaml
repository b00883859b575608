name: WispMUD
start: harbour:quay
revival: harbour:chapel  # where those who have died wake up
tutorial: harbour:tutorial  # the quest that every new character begins
welcome: >-
  Sallow Hythe has the sea in front of it, the fen behind, and rather more lights than it has
  people to light them. The village hangs its own in pairs, and advises against following
  the others.

# The calendar. A day takes an hour of real time, as it does unless `minute` says otherwise.
weekdays: [Wickday, Netday, Eelday, Peatday, Tarday, Slateday, Idleday]
months: [Longwick, Sluice, Elver, Caulking, Gosling, Shortwick,
         Midge, Slackwater, Herring, Peatstack, Ague, Reedcut]
years:
  - the Year of the High Tide
  - the Year of the Higher Tide
  - the Year of the Good Herring
  - the Year of the Inspector
  - the Year Nothing Sank
first-year: 312
theme: >-
  A sinking fen coast of fishing parishes, paired lamps and lonely wisps, told in plain British English with
  dry, gentle humour and a little sadness underneath.
