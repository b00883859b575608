area: harbour

npcs:
  ferryman:
    name: old ferryman
    personality: >-
      He is an old, unhurried man whose ferry wants three planks and will very likely sail tomorrow. He speaks
      slowly and amiably, says 'how do', puts everything off, and is short only about the barge.
    lore:
      - location:the-ferry-and-the-barge
      - event:the-quarrel-over-the-planks
      - event:the-wreck-of-the-due-diligence
      - history:the-floods
      - economics:the-harbour-trades
    aliases: [man]
    description: >-
      Fifty years of rowing have left him very wide at the top and inclined to face away from
      wherever he is going. He has a new plank's measurements written on the back of one hand, and
      has been washing round them since the spring before last.
    pronouns: he
    peaceful: true  # he can neither attack nor be attacked
    foes: [boatwright]
    greets: say Not today, $speaker. Tomorrow, very likely.
    talk: say How do. If it's the ferry you're after, ask. If it's the barge, ask quietly.
    answers:  # the first word of each is offered to whoever talks to him
      ferry|tomorrow: >-
        say She only wants three planks. You can't hurry a boat. I've never seen it tried, but you
        can't.
      planks|plank|boatwright: >-
        say I ordered three, and he sent a bill. I'll not pay for planks I never saw, and he knows
        where I am.
      barge|eel|ness: >-
        say Goes from the tide steps, down off the quay. Any fool can keep to a timetable.
      Tolliver|surveyor|chest|cellar: >-
        say Booked a crossing, and left me a key as deposit. Nobody's ever asked me for it. What it
        opens, the landlady's standing on.
      key|deposit:
        - >-
          if not holds(iron key): say Take it. I had a few cut, one wet winter. You'll want a light,
          where that's going.
        - "if not holds(iron key): @give iron-key"
        - "if not holds(iron key): He hands $you() a small iron key, warm from his hat."
        - "if holds(iron key): say You've got it. Try the inn, and search low down."
    pleas:  # what he does when he is persuaded
      befriend:
        - >-
          if not knows(planks): refuse He says that he will shake hands when he sees three planks.
          Somebody must have seen where they went.
        - say On the barge? Then he did cut them. Well. Tell him I'll be round tomorrow.
    responses:  # to what is said aloud, and to what is done
      hello|hi|morning|evening|afternoon: >-
        say How do. Talk to me if you like, I'm not busy till tomorrow.
      key|deposit: >-
        if not holds(iron key): say Since you mention it. Mind, it's dark where that's going. ;;
        if not holds(iron key): @give iron-key ;;
        if not holds(iron key): He hands $you() a small iron key, warm from his hat.
      "@social %friendly|%respectful me": >-
        emote nods back, over his shoulder, as he would to a landing stage.
      "@social %violent me": say I've been hit by the sea, $speaker. You'll have to wait your turn.
      "@gift": say That's not a plank. Still, it's a start.
      "@told": say Couldn't tell you. I can do the ferry, the barge or that surveyor.

  landlady:
    name: stout landlady
    personality: >-
      She keeps the Two Lamps, can price a stranger by the sound of the boots, and will not hear a word against
      her lodger Mr Tolliver. She speaks briskly, in short practical sentences, and gets on with the wiping when
      she feels anything.
    lore:
      - location:the-two-lamps-inn
      - character:mr-tolliver
      - region:sallow-hythe
      - mechanics:lamps-in-pairs
      - faction:the-four-guilds
    aliases: [innkeeper, woman]
    description: >-
      She has chalk on one cuff and a cloth over her shoulder, and can tell what a stranger is good
      for from the sound of the boots. Whenever a door opens she glances up, a little above the
      height of whoever comes in, and then goes back to her work.
    pronouns: she
    peaceful: true
    sells: [12 beer, 4 loaf]
    greets: say Come in, $speaker, and mind the beam.
    talk:
      - "if not done(harbour:rats): say I've beds, beer and advice, $speaker. I've also rats."
      - >-
        if done(harbour:rats) and not done(works:undermill): The landlady looks at the door, and
        then at the clock, and then at $you().
      - >-
        if done(works:undermill): say I keep going to dust round it, $speaker, and there's only
        slate.
    answers:
      Tolliver|slate|name|surveyor:
        - >-
          if not done(works:undermill): say Mr Tolliver, of the Improvement Company. Went out to
          survey the fen eleven years ago, and he's not late till I say so. His chest's still in my
          cellar.
        - >-
          if done(works:undermill): say He said by six, and it wasn't six. I never had a lodger I'd
          less to say against.
      cellar|chest|trapdoor|rug|key: >-
        say I don't show people the cellar. If they search the rug while I'm wiping a pot, that's
        different. It's the ferryman has the key.
      fen|advice|lamp|light: >-
        say Two lights is a neighbour and one is not. The lamplighter will tell you the rest, across
        the lane by day and at the gate by night.
      beer|ale|drink|bed|room: >-
        say Type list for the beer, it's settled now. Beds are up the stair. Shift the cat if he's
        in one, and good luck.
      village|shops|guilds|work|directions: >-
        say It's all on the noticeboard, on the green, west through my yard. Type quests and you'll
        hear who wants a hand.
      weapon|pin|rats:
        - >-
          if not holds(pin): say Have a pin. Wield it, go west, and kill rat. They'll not start it.
        - "if not holds(pin): @give pin"
        - "if not holds(pin): She hands $you() a belaying pin from behind the bar."
        - "if holds(pin): say You've a pin. Wield it, go west, and kill rat. They'll not start it."
    responses:
      hello|hi|morning|evening|afternoon: >-
        say Hello yourself. Talk to me properly if you're stopping.
      "@social %friendly|%respectful me": emote smiles back, a measured half.
      "@social %violent me": say I can chalk your name up now, $speaker, and save us both the wait.
      "@gift": emote turns it over, prices it, and puts it under the bar.
      "@told": say I don't gossip. Not unless it's the slate, the cellar or the fen.

  cat:
    name: one-eared cat
    aliases: [tom]
    description: >-
      A grey tom, built like a bollard, who has never been to sea and takes a share of every catch.
      His eyes shine as a pair, so the village considers him honest, against all the other evidence.
    pronouns: he
    peaceful: true
    wanders: 25%
    range: inside(harbour:market) or inside(harbour:jetty) or inside(harbour:lane)
    likes: [dab, bass, fry, ness:eel]  # gifts that win his regard
    greets: The cat looks at $your() hands, finds no fish in them, and looks away.
    talk:
      - >-
        if not friend(): The cat hears $you() out, and looks towards the jetty, where the dabs are.
      - "if friend(): The cat leans on $your() shin with his whole weight, as on a thing he owns."
    responses:
      hello|hi|puss|cat: The cat turns an ear towards $you(). It is the missing one.
      fish|herring|eel|eels|dabs: emote is suddenly much nearer, without having been seen to move.
      mouse|mice|rat|rats|cellar: >-
        emote stares in the direction of the landlady's hearthrug, and his tail ticks.
      key|ferry|ferryman: emote yawns in the manner of the ferryman, and has him exactly.
      "@social %friendly|%affectionate me":  # of several responses, one is picked at random
        - emote permits it.
        - emote starts a noise like a chain going over a gunwale. It is a purr.
      "@social %violent me": The cat puts out one paw and shows $you(), in turn, five reasons.
      "@gift eel|dab|dabs|bass": emote accepts it as arrears.
      "@gift": emote smells it, and sits on it.

  lamplighter:
    name: sooty lamplighter
    personality: >-
      She fills every lamp in the parish, and sorts the world into lamps and things that are not her department.
      She talks in dry, distracted snatches, counting under her breath, and loses her place if anyone says a
      number.
    lore:
      - character:the-lamplighter
      - mechanics:lamps-in-pairs
      - item:the-parish-lantern
      - creature:the-lone-lights
      - faith:the-two-lamps
    aliases: [woman]
    description: >-
      A long, spare woman in a leather apron, with a ladder-shaped dent in one shoulder and no
      eyebrows to speak of. She is counting under her breath. The parish owns a hundred and twelve
      lamps, and she keeps arriving at a hundred and thirteen.
    pronouns: she
    peaceful: true
    routine:
      day: lamp-house
      night: gate
    on-depart: say Mind the ladder.
    greets: say Sixty-one, sixty-two. Hello, $speaker. Sixty... oh, bother.
    talk: say Ask what you like, but don't say any numbers.
    answers:
      lamps|lamp|lantern|oil: >-
        say There's a parish lantern left on the quay, and candles in the net shed. Light one before
        you go down anywhere.
      count|counting|number|thirteen:
        - >-
          if not done(works:undermill): say It's never the same one that's over. And it's always
          been trimmed, that's what I can't forgive.
        - >-
          if done(works:undermill): say I've inked him in. A hundred and thirteen, at the inn, fills
          himself.
      fen|wisp|light|mere: >-
        say Keep to the pairs. If you must see where the odd one lives, take the punt from the
        staithe, and don't knock.
      Tolliver|surveyor|key|chest|pegs:
        - >-
          if not knows(harbour:levels): say I told him it wasn't a window. The landlady has his
          things, and he was thick with the ferryman.
        - >-
          if knows(harbour:levels): say I was the last to see him. North from the Last Lamps,
          straight out on the moss, knocking in pegs as he went. They're there yet.
        - >-
          if knows(harbour:levels): say That was the first night my count came out wrong. I've never
          put those two things together, and I'll thank you not to.
    responses:
      hello|hi|morning|evening|afternoon: >-
        say Hello. Talk to me if you want, I've lost my place anyway.
      cat|goose|geese: >-
        say Two eyes, both lit. I've no complaint against any of them, professionally.
      "@social %friendly|%respectful me": >-
        emote raises the place where her eyebrows were, pleasantly.
      "@social %violent me": say I'm one part in three lamp oil, $speaker. I'd think about sparks.
      "@gift": say Kind of you. I'll put it with the things that aren't lamps.
      "@told": say Not my department. Lamps, the fen or the count. For people, try the landlady.

  cook:
    name: red-armed cook
    aliases: [woman]
    description: >-
      She stirs with one hand and points with the other, and has not left this room in years, since
      everything comes to it. There is a long scratch on her wrist.
    pronouns: she
    peaceful: true
    gossip: 20%  # she repeats what she has heard said
    talk: say I never repeat anything, so listen carefully the first time.
    answers:
      cat|scratch: >-
        say I called him a doorstop, and he's not caught a rat since. He sits in the fish market,
        being seen.
      cooking|cook|range|recipes: >-
        say Bring two nettles or two dabs, and type cook nettle soup, or cook fried dab. Wipe it
        after.
      news|gossip|mill: >-
        say That Company's been wound up ten years, and somebody's still greasing the mill. I only
        say what I'm told.

  beadle:
    name: parish beadle
    aliases: [man]
    description: >-
      He has a cocked hat, a staff with a brass knob, and the power to declare things a nuisance. He
      has so far declared the crabs, the gulls and, in a wet week, the sky.
    pronouns: he
    peaceful: true
    talk: say The vestry pays by the head for nuisances. There is no prospect of running out.
    answers:
      crabs|crab: say On the strand, south of the forge, and on the saltings. Go armed. They do.
      gulls|gull: >-
        say At the gutting stage, south of the fish jetty, and on the sea bank. They have been
        warned in writing.
      directions|village|shops|guilds: >-
        say Read noticeboard. I did not put a roof on it for my own amusement.

  curate:
    name: damp curate
    aliases: [man, priest, parson]
    description: >-
      He was sent to hold the fort until there should be a church, and has acquired a permanent
      stoop from the shape of the boat. He carries two of everything, to be on the safe side.
    pronouns: he
    peaceful: true
    faith: two-lamps
    talk: say Come in out of the wet. Or further in, at least. It's driest under the keel.
    answers:
      faith|lamps|worship|pray: >-
        say We hold that nobody should be out by themselves. There's no more to it, really. Type
        worship to join us, and then pray when you need company.
      church|bricks: say The committee meets again in Reedcut. There is talk of a seventh brick.
      lights|wisps|fen: >-
        say I am supposed to preach against them. But I've watched them from the bank, and they only
        ever seem to want someone to walk with.

  boatwright:
    name: stiff boatwright
    aliases: [man, wright]
    description: >-
      A dry, straight-grained man with a pencil in his beard. He works with his back to the east,
      even when the job is on that side.
    pronouns: he
    peaceful: true
    foes: [ferryman]
    talk: say If you've come from next door, I'm out.
    answers:
      planks|plank|ferryman|ferry: >-
        say Best larch, cut to his figures, and left on his slip the same night. Next morning it's
        what planks. We were at school together.
      boat|ribs: >-
        say She'll be done by Herring. I say a thing and it happens. Some people might try it.
    pleas:
      befriend:
        - >-
          if not knows(planks): refuse He says that he will not be called a liar by a man with a
          wren in his boat. Somebody must have seen where those planks went.
        - >-
          say The barge. And I've been two years looking through a knot-hole. I'll cut him three
          more, tomorrow.

  tide-watcher:
    name: unblinking tide-watcher
    aliases: [watcher, man]
    description: >-
      He was appointed to see whether the tide came in, and nobody has told him that the question is
      settled. He talks to you sideways, with one eye down the hole.
    pronouns: he
    peaceful: true
    talk: say Can't get up. It's about to turn, or else it just has.
    answers:
      tide|tides|gauge|sea:
        - >-
          if not done(works:undermill): say More comes in than goes out. Eleven years, now. I've
          written to say so, but I don't know who keeps the other book.
        - >-
          if done(works:undermill): say It all went out. Every drop that came in. I've been over the
          figures twice, and had a sit down, and I was sitting down.
      planks|plank|barge|ferry:
        - >-
          say Planks. Spring before last, ten past four in the morning. Eel-barge, outward, three
          planks under a sail, bargeman whistling. Nobody asked.
        - learn planks

  mistress:
    name: shivering schoolmistress
    aliases: [mistress, dame, woman]
    description: >-
      She is wearing three shawls and the map of the county. The ague comes round as regularly as
      the inspector, and she gives it about as much encouragement.
    pronouns: she
    peaceful: true
    ailment: ague  # until she is treated, and again after a reset's interval
    talk: say Stand up straight. It is not I who am shaking, it is a matter of relative motion.
    answers:
      ague|fever|shaking: >-
        say Everyone has it who lives by the fen. The herbalist has a tea. I have not had time to be
        sent for it.
      sum|blackboard|mill: >-
        say A Mr Tolliver set it, when he gave out the prizes. He went rather quiet afterwards, and
        asked for the chalk back.
