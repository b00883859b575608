area: fen
name: Sallow Fen

rooms:
  causeway:
    name: The Causeway
    description: >-
      The road is made of alder logs laid on older alder logs, and gives a little at each step.
      Reeds stand above head height on both sides, with a pair of lamps every thirty paces to
      show which part is the road. It runs south to the village gate and north into open fen,
      and a line of planks branches west.
    exits:
      north:
        to: last-lamps
        description: The posts go on ahead, each leaning a little more than the one before.
      south:
        to: harbour:gate
        aliases: [gate, village]
        description: Chimney smoke rises from behind a long green bank.
      west:
        to: staithe
        aliases: [planks, staithe]
        description: The planks are laid end to end, and most of the ends meet.

  staithe:
    name: The Reed-Cutters' Staithe
    description: >-
      A plank landing stands at the edge of a pool the colour of stewed tea. The cutters have
      cleared the reed on three sides and left the best of it, on the fourth, strictly alone;
      something wide has been sliding in and out of the water there. Planks lead east to the
      causeway, and a trodden path goes north-east through the stubble.
    exits:
      east:
        to: causeway
        aliases: [planks, causeway]
        description: The causeway lamps show above the reeds, two at a time.
      northeast:
        to: last-lamps
        aliases: [path]
        description: Each footprint on the path holds its own small pond.
    keeps: [whistle]

  last-lamps:
    name: The Last Lamps
    description: >-
      The causeway comes up from the south and stops at a post with two lamps on it and the words
      PARISH ENDS. Northward is moss, flat and green as a lawn and about as solid as soup, and
      far out on it single lights drift at just the height a friend would carry one. A dyke runs
      east to a drainage mill, and a path slips away south-west.
    exits:
      east:
        to: mill
        aliases: [dyke, mill]
        description: At the end of the dyke, a black tower holds up what is left of its sails.
      south:
        to: causeway
        aliases: [causeway]
        description: Two lamps, then two more, then two more, all the way back.
      southwest:
        to: staithe
        aliases: [path, staithe]
        description: The path bends through cut reed towards a gleam of brown water.

  mill:
    name: The Drainage Mill
    description: >-
      A company from the city put up this tarred tower to drain the fen, and the fen has so far
      taken four feet of it. The door is sunk to the latch and will not open again without a
      gang of diggers, yet the sail shaft overhead shines with new grease. The only firm ground
      is the dyke leading back west.
    exits:
      west: last-lamps  # the short form, for an exit with no aliases or description

items:
  whistle:
    name: bone whistle
    description: >-
      Reed-cutters make these from a heron's leg, to find one another in fog. This one has been
      plugged with candle wax, very thoroughly, by someone who got an answer.

chatter:
  reeds:
    every: 45s
    rooms: [causeway, staithe, last-lamps, mill]
    lines:
      - A bittern booms, like someone blowing across a jug in another room.
      - Wind crosses the reeds, and can be heard for a long time going away.
      - A bubble works its way up through the mud and delivers a very old smell.
      - The frogs all stop. After a moment, one is sent to start again.
      - Something heavy enters the water with hardly any fuss.

  wisps:
    every: 2m
    rooms: [last-lamps, mill]
    cycle: true
    lines:
      - Far out on the moss, a small pale light gets up out of the ground.
      - A lone light comes nearer, swinging slightly, as if someone were walking with it.
      - A pale light halts a stone's throw off. There is no hand under it.
      - A second light drifts up to the first and tries, unsteadily, to get on top.
      - Two lights slide apart over the moss and go out, one and then the other.
