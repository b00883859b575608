area: harbour
name: Sallow Hythe

rooms:
  quay:
    name: The Quay
    description: >-
      Sixty yards of tarred oak and borrowed stone keep Sallow Hythe from sliding into its
      harbour. Every post along the edge carries two lamps, one above the other, and the same
      arrangement is painted on the sign of the inn to the north. The quay runs west to the
      ferry slip and east to the fish market, and steps go down its face towards the water.
    exits:
      north:
        to: inn  # a bare id is a room in this area
        aliases: [inn]  # n, s, e, w and the like need no alias
        description: The door of the Two Lamps has been worn pale at shoulder height.
      east:
        to: market
        aliases: [market]
        description: A slate roof stands on eight legs, with gulls along the whole of its ridge.
      west:
        to: slip
        aliases: [slip]
        description: The paving gives way to cobbles, and the cobbles tilt towards the sea.
      down:
        to: steps
        aliases: [steps]
        description: The steps start grey and finish green.
    keeps: [lantern]  # items and NPCs that a reset restores here

  steps:
    name: The Tide Steps
    description: >-
      The steps pause at a narrow landing, then carry on under the water for the benefit of
      crabs. Great floods are cut into the wall with their years, each a little higher than the
      last, and the mason has left room. Beside the way up to the quay, a barred culvert lets
      out a steady thread of brown fen water.
    exits:
      up:
        to: quay
        aliases: [quay, steps]
        description: Eleven wet steps climb to a view of other people's ankles.
    keeps: [shell, shell, bottle]  # repeat an id to keep two

  slip:
    name: The Ferry Slip
    description: >-
      A cobbled ramp slopes into the harbour, grooved down the middle by a keel. The ferry
      herself sits on trestles at the top with three planks out of her side, under a board of
      sailings on which the word TOMORROW has been repainted at least twice. The quay lies east,
      and a breakwater reaches away south.
    exits:
      east:
        to: quay
        aliases: [quay]
        description: Paired lamps mark the edge of the quay, post after post.
      south:
        to: breakwater
        aliases: [breakwater]
        description: The path along the top is a yard wide and has a rail in places.
    keeps: [ferryman, rope]

  breakwater:
    name: The End of the Breakwater
    description: >-
      The stones end at an iron mast, where two lamps the size of beer casks burn for the boats.
      Seaward, a line of withies marks where the channel was when somebody last checked. Back to
      the north, past the ferry slip, the whole village can be covered with one hand, and the
      flat country behind it cannot be covered with both.
    exits:
      north:
        to: slip
        aliases: [slip]
        description: The way back to the slip is wet on one side and wetter on the other.
    keeps: [float]

  inn:
    name: The Two Lamps
    description: >-
      The taproom was built from ships that missed the harbour, and no two beams agree about the
      ceiling. Behind the bar hangs a slate where people going into the fen chalk their names,
      to be rubbed out on their return; one name has been carefully dusted around. The front
      door opens south on the quay and a side door east on the lane, and a steep stair goes up
      beside the peat fire.
    exits:
      south:
        to: quay
        aliases: [quay, out]
        description: A draught comes under the front door, smelling of tar and weed.
      east:
        to: lane
        aliases: [lane]
        description: The side door serves those who would rather not be seen using the front.
      up:
        to: loft
        aliases: [stair, stairs, loft]
        description: It is called a stair because the inn charges for what is at the top.
    keeps: [landlady, tankard]

  loft:
    name: The Lodgers' Loft
    description: >-
      Six box beds are fitted under the rafters, the dearest nearest the chimney. The south
      window looks over the harbour; the north one would look over the fen, had its shutters not
      been nailed up and the cracks stuffed with wool. Warmth and scraps of argument rise
      through the hatch where the stair goes down.
    exits:
      down:
        to: inn
        aliases: [stair, stairs, hatch]
        description: Regular lodgers go down backwards.
    keeps: [satchel, map]

  market:
    name: The Fish Market
    description: >-
      A slate roof on eight posts shelters two rows of stone slabs, all sluiced and bare. The
      last prices are still chalked on a beam, for herring, dabs, eels, and something entered
      only as 'other'. The quay is to the west, and a lane climbs north between the cottages by
      what passes here for a hill.
    exits:
      west:
        to: quay
        aliases: [quay]
        description: A trail of dried scales leads back to where the boats tie up.
      north:
        to: lane
        aliases: [lane]
        description: The lane gains nearly four feet, and there is a bench halfway.
    keeps: [cat, basket]

  lane:
    name: Wick Lane
    description: >-
      Flint cottages stand close on either hand, each with two lamps by the door and a long
      smudge of soot above them. The chandler's is shuttered, and a card in the fanlight says
      the stock is being counted. The inn's side door, to the west, faces the open arch of the
      lamp-house to the east; the lane itself runs south to the market and north to the fen gate.
    exits:
      north:
        to: gate
        aliases: [gate]
        description: The cottages stop at a grass bank, and after that it is mostly sky.
      east:
        to: lamp-house
        aliases: [arch, lamp-house]
        description: Over the arch is carved ONE IS NOBODY, TWO IS US.
      south:
        to: market
        aliases: [market]
        description: The gutter runs down to the fish market, which returns the smell.
      west:
        to: inn
        aliases: [inn]
        description: The inn's side door is small and plain, and its hinges are very well oiled.

  lamp-house:
    name: The Lamp-House
    description: >-
      This is the only brick building in the village, and it was paid for before the church,
      which is still being discussed. Casks of fish oil line the walls beneath rows of drying
      wicks. A painted board lists every lamp in the parish by number, with who is to fill it
      and who is to blame, and the arch to the west lets in the air of the lane.
    exits:
      west:
        to: lane
        aliases: [lane, arch, out]
        description: Oily footprints lead out to the lane and turn both ways.
    keeps: [lamplighter, scissors]

  gate:
    name: The Fen Gate
    description: >-
      A turf bank closes off the back of the village, with a five-barred gate standing open in
      its only gap. The top bar is worn smooth where generations of children have been sat on
      it and taught that true lamps go in pairs, and a light by itself is a will-o'-the-wisp.
      Wick Lane leads south among the houses, and a causeway sets out north across the reeds.
    exits:
      north:
        to: fen:causeway  # a room in another area is area:room
        aliases: [causeway, fen]
        description: Lamps line the causeway two by two. Well off to one side is an odd one.
      south:
        to: lane
        aliases: [lane, village]
        description: None of the cottages has a window on this side.
    keeps: [pole]

items:
  lantern:
    name: brass lantern  # singular, no article: the game adds a, an and plurals
    aliases: [lamp]
    description: >-
      It has two burners, one above the other, so that whoever carries it will be taken for a
      person. The brass is dented all round and polished even in the dents. Stamped on the base
      is PROPERTY OF THE PARISH, and under that, in smaller letters, YES, THIS ONE TOO.

  shell:
    name: whelk shell
    aliases: [whelk]
    description: >-
      A thick grey spiral, chipped at the lip by a gull with a method. Held to the ear, it gives
      a fair impression of the sea with the tide out.

  bottle:
    name: green bottle
    description: >-
      The sea has scoured the glass dull and driven the cork in for good. The note inside has
      uncurled far enough to be read: 'Further to my previous bottle.'

  rope:
    name: coil of rope
    description: >-
      Five fathoms of tarred hemp, spliced so often that it is hard to say which part is the
      original. Both ends are neatly whipped with red twine.

  float:
    name: cork float
    description: >-
      A net float as big as a loaf, branded with its owner's initials. These have been struck
      through and replaced by the finder's, and those by the first set again, deeper.

  tankard:
    name: pewter tankard
    aliases: [mug]
    description: >-
      It is marked as a pint. The bottom has been tapped upwards, a little at a time, by three
      generations of the same family.

  satchel:
    name: canvas satchel
    aliases: [bag]
    description: >-
      A surveyor's bag of good city make, with a loop for every pencil. A peat-brown stain runs
      dead level across the canvas, and another crosses the strap a good deal higher up.
    container: true  # things can be put in it; it starts empty

  map:
    name: unfinished map
    aliases: [chart]
    description: >-
      It shows a causeway running north from the village, with a staithe to the west and, further
      on, a mill to the east, all in confident ink. Beyond that a single cottage window has been
      marked in pencil, rubbed out, and marked again further off, five times.

  basket:
    name: wicker basket
    aliases: [creel]
    description: >-
      A deep fish basket with a rope handle and old scales worked into the weave. Whatever is
      carried in it arrives as a kind of herring.
    container: true

  scissors:
    name: pair of wick scissors
    aliases: [trimmers]
    description: >-
      Black iron, with a little tray on one blade to catch the burnt end. A label tied to the
      handle says NOT FOR HAIR, NOT FOR STRING, NOT FOR EELS, in three different inks.

  pole:
    name: ash pole
    aliases: [staff, stick]
    description: >-
      Seven feet of ash for asking the ground questions. Rings are burnt into it at the heights
      of a knee, a waist and a chin, and near the top is a small one for the hat.

npcs:
  ferryman:
    name: old ferryman
    aliases: [man]
    description: >-
      Fifty years of rowing have left him very wide at the top and inclined to face away from
      wherever he is going. He has a new plank's measurements written on the back of one hand,
      and has been washing round them since the spring before last.

  landlady:
    name: stout landlady
    aliases: [innkeeper, woman]
    description: >-
      She has chalk on one cuff and a cloth over her shoulder, and can tell what a stranger is
      good for from the sound of the boots. Whenever a door opens she glances up, a little above
      the height of whoever comes in, and then goes back to her work.

  cat:
    name: one-eared cat
    aliases: [tom]
    description: >-
      A grey tom, built like a bollard, who has never been to sea and takes a share of every
      catch. His eyes shine as a pair, so the village considers him honest, against all the
      other evidence.

  lamplighter:
    name: sooty lamplighter
    aliases: [woman]
    description: >-
      A long, spare woman in a leather apron, with a ladder-shaped dent in one shoulder and no
      eyebrows to speak of. She is counting under her breath. The parish owns a hundred and
      twelve lamps, and she keeps arriving at a hundred and thirteen.

# Chatter is a line now and then to everyone in the listed rooms.
chatter:
  harbour:
    every: 30s
    rooms: [quay]
    lines:
      - A gull lands on a post, looks the harbour over, and complains.
      - A mooring line lifts dripping from the water, tightens, and thinks better of it.
      - One of the lamps gutters. All along the quay, curtains move until it recovers.
      - Two boats knock together, and go on about it for a while.
      - A mussel drops from a height and cracks on the stones. The wrong gull gets it.
      - Someone out on the water is bailing, at the pace of long acquaintance.
      - The inn sign swings out on the wind and comes back a note lower.

  swell:
    every: 1m
    rooms: [steps, slip, breakwater]
    cycle: true  # in order, instead of at random
    lines:
      - Out on the bar, a bell buoy clanks once.
      - A long, low swell comes in at the harbour mouth, lifting the ducks in turn.
      - The swell reaches the stones, and all the weed stands up.
      - The water draws off again with a rattle of shingle.
      - A crab, left in the open, walks off sideways as though it had meant to.

  taproom:
    every: 75s
    rooms: [inn, loft]
    lines:
      - A turf settles in the grate, and the smell of it goes through the house.
      - A voice in the back kitchen says, 'Two of them, one over the other. And no post.'
      - The beams creak all together, as if the inn were coming about.
      - Down in the cellar a barrel is rolled a short way, with a splash.
      - A voice in the back kitchen says, 'Well, somebody's greasing that mill.'
      - The wind tries each of the shutters and settles for the chimney.

  village:
    every: 90s
    rooms: [market, lane, lamp-house, gate]
    lines:
      - A flake of soot comes down, in no hurry.
      - Somewhere a cloth squeaks round and round a lamp glass.
      - Behind a wall, a child skips and chants, 'Two for the doorstep, one for the deep.'
      - The wind shifts, exchanging the smell of fish for the smell of fish oil.
      - A dog barks twice towards the fen, listens, and asks to be let in.
