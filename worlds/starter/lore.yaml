area: harbour

lore:
  world:the-sallow-country:
    name: The Sallow Country
    text: >-
      Sallow Hythe has the sea in front of it and the fen behind, and both are getting nearer. The
      mere lies out in the fen, and Elver Ness across the water. Humans, dwarves, elves, goblins and
      trolls all get equally wet here. There is a city somewhere, which sends inspectors and
      companies.
    tags: [coast, sea, fen, people]
    related: [region:sallow-hythe, region:the-fen, region:elver-ness]
    priority: 8

  world:the-calendar:
    name: Days, Months and Years
    text: >-
      The week runs Wickday, Netday, Eelday, Peatday, Tarday, Slateday and Idleday. The months are
      Longwick, Sluice, Elver, Caulking, Gosling, Shortwick, Midge, Slackwater, Herring, Peatstack,
      Ague and Reedcut. Years go by name: the High Tide, the Higher Tide, the Good Herring, the
      Inspector, and the Year Nothing Sank.
    tags: [calendar, days, months, years]
    related: [history:the-floods]
    priority: 3

  region:sallow-hythe:
    name: Sallow Hythe
    text: >-
      The Hythe is a fishing village of flint cottages, with a High Street eleven inches above the
      spring tides. The inn, the Two Lamps, stands just north of the quay, and Wick Lane runs from
      the fish market up to the fen gate. The lamp-house is the only brick building, and was paid
      for before the church, which has got as far as six bricks. The noticeboard on the green says
      where everything else is.
    tags: [harbour, village, inn, quay]
    related: [mechanics:lamps-in-pairs, location:the-two-lamps-inn, economics:the-harbour-trades]
    priority: 8

  region:the-fen:
    name: Sallow Fen
    text: >-
      A causeway of alder logs runs north from the fen gate, through the reeds, to the Last Lamps,
      where the parish ends. The reed-cutters' staithe is west of it and the dyke-reeve's yard east.
      Beyond the lamps is the moss, which looks like a lawn and is a skin over deep water. Leeches,
      adders and polecats wait to be asked, but the wild sow in the far west does not, and the
      Company's old camp in the east is best left alone.
    tags: [fen, moss, causeway, danger]
    related: [creature:the-lone-lights, economics:the-fen-trades, location:the-drainage-mill, region:the-mere]
    priority: 7

  region:the-mere:
    name: Sallow Mere
    text: >-
      The mere is half a mile of flat water where Great Sallow used to be, and is reached by punt
      from the reed-cutters' staithe. The chimney pots still stand out of it in two rows, and pike
      have taken the better houses. On a still day people claim to hear the church bells, though the
      church had none.
    tags: [mere, water, punt, pike]
    related: [history:the-drowning-of-great-sallow, region:the-fen]
    priority: 6

  region:elver-ness:
    name: Elver Ness
    text: >-
      The Ness is a spit of shingle across the water from the Hythe, where the people of Great
      Sallow came ashore. They have laid out their old town on the beach in oyster shells, full size
      and one inch high, and live in huts in the back gardens so as not to wear it out. It is
      thought very low to step over a wall, or to call it the old parish. East of the sea wall there
      are crabs, and after the crabs, wreckers.
    tags: [ness, shingle, shells, great-sallow]
    related: [history:the-drowning-of-great-sallow, faith:the-ebb, faction:the-wreckers, location:the-ferry-and-the-barge]
    priority: 7

  faction:the-company:
    name: The Improvement Company
    text: >-
      The Company came from the city to drain the fen, and meant to build crescents on it. It put up
      a mill, dug a great many ditches, and sent out a surveyor. It is said to have been wound up
      ten years ago, and letters to it are not answered. Nobody has yet been shown any dry land.
    tags: [company, city, drainage]
    related: [location:the-drainage-mill, character:mr-tolliver, mechanics:company-hours]
    priority: 7

  faction:the-four-guilds:
    name: The Four Guilds
    text: >-
      The Wardens drill in the watch-house, and stand in front so that others need not. The Cutters
      learn their speed on herring at the gutting stage, and the Menders put people together again
      in the chapel. The Kindlers deal in fire and frost, which began as a way of doing the high
      lamps without a ladder. They meet in the loft of the lamp-house, over nine hundred gallons of
      oil.
    tags: [guilds, wardens, cutters, menders, kindlers]
    related: [region:sallow-hythe]
    priority: 6

  faction:the-wreckers:
    name: The Wreckers
    text: >-
      The wreckers camp at the east end of Elver Ness, beyond the last groyne, and regard whatever
      arrives on the beach as cargo. They hang two lamps on a mast at the Point, just like the pair
      on the Hythe breakwater, and honest ships steer for them. The brig Prudence came in that way.
      Their master was brought up in Sallow Hythe, which does not boast of it.
    tags: [wreckers, ness, ships, danger]
    related: [region:elver-ness, mechanics:lamps-in-pairs]

  faction:the-vestries:
    name: The Two Vestries
    text: >-
      Sallow Hythe and Great Sallow each have a vestry to resolve things and a beadle to be seen
      doing them. Both pay by the head for crabs and gulls, and neither expects to run out. Great
      Sallow's clerk has headed ten years of minutes 'At a meeting held elsewhere', and parish
      business is told only to parishioners.
    tags: [parish, vestry, beadle, law]
    related: [region:sallow-hythe, region:elver-ness]
    priority: 4

  history:the-drowning-of-great-sallow:
    name: The Drowning of Great Sallow
    text: >-
      Great Sallow was a farming town until about ten years ago, when the water came up through its
      floors at an inch a day. It was salt, two miles from the sea, which was thought odd. The
      horses had left by the road the week before. The people locked their doors and took to the
      boats, and say that the town is under the mere for the present.
    tags: [great-sallow, flood, mere, ness]
    related: [region:the-mere, region:elver-ness, character:the-deputation]
    priority: 7

  history:the-floods:
    name: The Floods
    text: >-
      Nine floods are cut into the wall of the tide steps, each higher than the last, and the mason
      has left room. They begin with the Great Flood, the Greater Flood and the Flood Properly So
      Called. The Greater carried an oyster smack into the fen, where the herb-wife now lives under
      it. In the Year of the Higher Tide the Wardens' sergeant stood in a gap in the sea bank until
      the clay came.
    tags: [flood, tide, harbour]
    related: [region:sallow-hythe, world:the-calendar]

  character:mr-tolliver:
    name: Mr Tolliver
    text: >-
      Mr Tolliver was the Improvement Company's surveyor, and lodged at the Two Lamps. Eleven years
      ago he chalked his name on the slate, said that he would be back by six, and went into the
      fen. He was a neat, exact man, who once went back to a shop to say that they had undercharged
      him. The landlady has never allowed anyone to call him late.
    tags: [tolliver, surveyor, slate, fen]
    related: [location:the-two-lamps-inn, faction:the-company]
    priority: 8

  character:the-lamplighter:
    name: The Lamplighter
    text: >-
      The lamplighter is a long, spare woman with no eyebrows, who is in the lamp-house by day and
      at the fen gate by night. The parish owns a hundred and twelve lamps, and for years her count
      has come to a hundred and thirteen. It is a kindness not to say numbers near her.
    tags: [lamplighter, lamps, harbour]
    related: [mechanics:lamps-in-pairs, item:the-parish-lantern]

  character:the-deputation:
    name: The Deputation
    text: >-
      Great Sallow sent seven people to the Company with a petition. One is left, so the title has
      come to her, and she still says 'we'. She lives in the almshouse off Church Lane, behind the
      only front door in the parish, and does not discuss the matter with strangers.
    tags: [deputation, petition, ness, almshouse]
    related: [history:the-drowning-of-great-sallow, faction:the-company]

  event:the-quarrel-over-the-planks:
    name: The Quarrel over the Planks
    text: >-
      The spring before last, the ferryman ordered three planks from the boatwright. The boatwright
      says that he delivered them, and the ferryman that all he got was the bill. They were at
      school together, which has made it worse. The curate took to seating them at opposite ends of
      the chapel, and it rocks.
    tags: [planks, ferryman, boatwright, quarrel]
    related: [location:the-ferry-and-the-barge]
    priority: 4

  event:the-wreck-of-the-due-diligence:
    name: The Wreck of the Due Diligence
    text: >-
      The Due Diligence struck the bar in broad daylight, while her master was checking the chart.
      She lies south of the bell buoy, a hard swim from the breakwater, with mussels in her rigging.
      Something has moved into the hold, and the receiver of wreck has served notice on it from a
      distance.
    tags: [wreck, bar, sea, harbour]
    related: [economics:the-harbour-trades]
    priority: 3

  item:the-parish-lantern:
    name: The Parish Lantern
    text: >-
      The parish lantern is brass, with two burners one above the other, so that whoever carries it
      will be taken for a person. One is left on the quay on purpose, for anybody who has come
      without. The chandler sells a storm lantern of the same pattern, and will not sell a candle
      singly.
    tags: [lantern, lamps, light]
    related: [mechanics:lamps-in-pairs]

  item:hagstones-and-thunderstones:
    name: Hagstones and Thunderstones
    text: >-
      A hagstone is a flint with a hole through it, and the sea leaves them in a drift on the Ness.
      People there hold that a curse will go in at the hole and can be kept from getting out.
      Thunderstones lie in the blue clay of the crab flats, all pointing the same way, and are said
      to be only asleep. The charmer, who lives in a bathing machine, understands both.
    tags: [charms, curses, runes, ness]
    related: [region:elver-ness]
    priority: 3

  creature:the-lone-lights:
    name: The Lone Lights
    text: >-
      Single lights drift over the moss, warm and yellow, at just the height that a friend would
      carry one. They are will-o'-the-wisps, and they light nothing. People who follow them do not
      come back, and their animals are found sitting at the end of the causeway. The dyke-reeve
      keeps a register of them, and says that there is no harm in them apart from the drowning.
    tags: [wisps, lights, fen, danger]
    related: [mechanics:lamps-in-pairs, region:the-fen, creature:the-parish-geese]
    priority: 8

  creature:the-dowager:
    name: The Dowager
    text: >-
      Something wide has had the best reed in the county to itself for forty years, in a pool
      north-west of the staithe. The reed-cutters call her the Dowager, and keep their heels off the
      edge. She is not known to have touched anyone who did not start it.
    tags: [dowager, sheatfish, reed, fen]
    related: [economics:the-fen-trades]
    priority: 4

  creature:the-parish-geese:
    name: The Parish Geese
    text: >-
      Forty grey geese are turned out on the fen to fatten, and are on terms with nobody. They alone
      can cross the moss at night, never having followed a light or anything else. The old gander is
      called the Mayor, and the goose-girl is seventy-three.
    tags: [geese, fen, mayor]
    related: [creature:the-lone-lights]
    priority: 3

  location:the-two-lamps-inn:
    name: The Two Lamps Inn
    text: >-
      The inn is built from ships that missed the harbour, and its peat fire has not been out in
      ninety years. People going into the fen chalk their names on the slate behind the bar, to be
      rubbed out when they return. There is beer, there are six box beds in the loft, and the news
      of the parish is made in the back kitchen.
    tags: [inn, slate, beer, beds]
    related: [character:mr-tolliver, region:sallow-hythe]
    priority: 6

  location:the-drainage-mill:
    name: The Drainage Mill
    text: >-
      The Company's mill is a tarred tower on the dyke east of the Last Lamps. It was put up to
      drain the fen, which has so far taken four feet of it. The door is sunk to the latch, and
      nobody from the Hythe has ever had it open. Somebody is still greasing the sail shaft.
    tags: [mill, company, fen]
    related: [faction:the-company, region:the-fen]
    priority: 7

  location:the-ferry-and-the-barge:
    name: The Ferry and the Barge
    text: >-
      The ferry sits on trestles at the top of her slip, and sails tomorrow, as she has for some
      years. Anyone who wants to arrive takes the eel-barge, the Second Thoughts, from the tide
      steps below the quay. She goes past the breakwater to Elver Ness and back, and has never
      missed a sailing.
    tags: [ferry, barge, travel, ness]
    related: [event:the-quarrel-over-the-planks, region:elver-ness]
    priority: 6

  economics:the-harbour-trades:
    name: The Harbour Trades
    text: >-
      The Hythe lives on herring, dabs and eels, and burns the oil. Money is reckoned in pence, and
      a dab is a penny. Whatever comes ashore is held in the wreck store for a year and a day and
      then sold, which is where people get their cutlasses. The smith does not hold with ore, and
      works old iron off the strand.
    tags: [trade, money, fish, salvage]
    related: [region:sallow-hythe, economics:the-fen-trades]

  economics:the-fen-trades:
    name: The Fen Trades
    text: >-
      The fen gives reed for roofs, peat for fires and bog iron for hooks, all of it wet. The iron
      comes from the Red Well out on the moss and is worked at the bloomery, in a furnace the size
      of a churn. Leeches paid while doctors bought them by the dozen. Nearly everyone who works
      here has the ague, and some are proud of it.
    tags: [trade, reed, peat, iron, ague]
    related: [region:the-fen, creature:the-dowager]
    priority: 4

  economics:salt-and-eels:
    name: Salt and Eels
    text: >-
      The people of the Ness were farmers, and now live by salt, samphire and smoked eels. They boil
      the sea for its salt, and would do it for nothing, since every lump is a bucket that it will
      not see again. The samphire is grown in strips and spoken of as the wheat.
    tags: [trade, salt, eels, ness]
    related: [region:elver-ness]
    priority: 4

  mechanics:lamps-in-pairs:
    name: Lamps in Pairs
    text: >-
      True lamps go in pairs, one a forearm above the other: the upper is for seeing by and the
      lower is for proof. Two lights is a neighbour, and a light by itself is not to be followed.
      Every child in the Hythe is sat on the fen gate and taught this. The gate is never shut, in
      case somebody is still out.
    tags: [lamps, custom, safety, wisps]
    related: [creature:the-lone-lights, item:the-parish-lantern, faith:the-two-lamps]
    priority: 9

  mechanics:company-hours:
    name: Company Hours
    text: >-
      The Company took on two hundred hands, counting clerks, and ran them by its own clock. They
      knock off at six, when the hooter goes, and nobody leaves before it for any reason. Whatever
      is wanted must be requisitioned, and whatever is said is filed. Loitering is a penny.
    tags: [company, works, clock, staff]
    related: [faction:the-company]
    priority: 4

  faith:the-two-lamps:
    name: The Faith of the Two Lamps
    text: >-
      One is nobody, two is us. Those who hold to the Lamps keep a light for whoever is still out,
      and believe that nobody should be out by themselves; the curate says that there is no more to
      it. Pending a church, they worship under an upturned herring boat on the green.
    tags: [faith, lamps, chapel, curate]
    related: [mechanics:lamps-in-pairs, faith:the-ebb]
    priority: 6

  faith:the-ebb:
    name: The Ebb and the Flood
    text: >-
      The people of Great Sallow hold that what has come in will go out. The Ebb asks for no
      sacrifice, having had it, and shows itself twice a day. Its shrine is an oak post at the Low
      Water Mark, hung with the keys of the drowned houses. The only dissent has come from the
      tide-waiter, who took up the Flood and a boat on stilts, on the ground that what has gone out
      will be back.
    tags: [faith, ebb, flood, tide, ness]
    related: [region:elver-ness, history:the-drowning-of-great-sallow, faith:the-two-lamps]
    priority: 6
