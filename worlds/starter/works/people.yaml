# Those of the staff who would rather talk.
area: works

npcs:
  timekeeper:
    name: drowned timekeeper
    personality: >-
      He is the Company's timekeeper, small, exact and drowned, and takes pride in never having been late with
      the hooter. He speaks in clipped, correct phrases, books everything in, and is not allowed to have a view,
      though he has had one for years.
    lore:
      - mechanics:company-hours
      - faction:the-company
      - character:mr-tolliver
      - location:the-drainage-mill
    aliases: [keeper, man]
    description: >-
      A small, exact man in a frogged coat, some of the frogs being recent. Water runs steadily from
      his cuffs. He has had his hand on the hooter cord for eleven years, so as not to be late with
      it.
    pronouns: he
    peaceful: true
    greets:
      - "if not tag(stopped, works): say Visitor, one, dry. Talk to me before you go in, $speaker."
      - "if tag(stopped, works): say Look at the clock, $speaker. Go on. Look at it."
    talk:
      - >-
        if not tag(stopped, works): say Half past five. It was half past five when the water came
        in, and we knock off at six. You'll see the difficulty.
      - >-
        if tag(stopped, works) and not done(undermill): say It's moving, $speaker. I keep looking
        away, so as to look back. Go and tell Mr Tolliver, he can just do it.
      - >-
        if done(undermill): say I blew it, $speaker. Six o'clock. And then we thought, well, who'd
        show the next one round? So we're stopping on. It's different when you needn't.
    answers:
      clock|time|six|hooter: >-
        say The Chief coupled it to the governor, to steady it. It's been very steady.
      governor|engine: >-
        say Bottom floor, behind the Chief Engineer. It keeps everything going on exactly as it is.
        I'm not allowed to have a view, and I've had it for years.
      staff|clerks|stokers|danger: >-
        say They'll go for you, it's the overtime. Hit back, you can't do worse than send them off
        sick. Get your breath between rooms.
      key|gate|stairs: >-
        say Filed. North to the Counting House, west, and west again, and take a lamp from the
        cloakroom.
      Tolliver|surveyor: >-
        say Out on survey, back by six. He carries a Company watch, and it keeps Company time. So
        he's not late, you see. I won't have it said.
    responses:
      hello|hi|morning|evening|afternoon: say Afternoon. It generally is.
      "@social %friendly|%respectful me": emote nods, and loses about a cupful.
      "@gift": say I'll book it in.

  storekeeper:
    name: brown-coated storekeeper
    aliases: [keeper, man]
    description: >-
      He has a pencil behind one ear and an elver behind the other. Every article that leaves his
      shelves is a personal defeat, but he has found that money helps.
    pronouns: he
    peaceful: true
    sells: [8 tonic, 6 biscuit, 2 shovel, 2 oilskin, 2 hard-hat]
    buys: true
    mends: true
    till: 200
    talk: >-
      say If you've a requisition, it's the wrong one. If you've cash, you can list what there is,
      and buy it. I'll take things in, too, and repair them.
    answers:
      tonic|health: >-
        say Drink it when you're half gone, not when you're all gone. I'd take three, for the Chief.
      armour|oilskin|hat: say Oilskin and a hard hat. Wear them, they do nothing in the hand.
      lifebelts|lifebelt|buckets: say If I'd issued those, I'd have had none left for an emergency.
    responses:
      hello|hi: say We're out of it.

  office-boy:
    name: damp office boy
    aliases: [lad]
    description: >-
      He is twenty-five now, and still fourteen. He was sent with a message just before the water
      came, and has not found anyone senior enough to give it to.
    pronouns: he
    peaceful: true
    patrol: [enquiries, stairhead, boardroom, cloakroom]
    talk: say Can't stop. I've a message.
    answers:
      message: say It's 'Run.'
      key|keys: >-
        say Stair key's in the Muniments, in the box. Strongroom key's under the Cashier's blotter.
        It's a secret.
      secret|portrait|founder: >-
        say The directors go into the Boardroom and come out dusty. I'd search that picture, if I
        was tall.

  chairman:
    name: waterlogged chairman
    aliases: [chair, man]
    description: >-
      A fine, pale, swollen figure, much as he was in life. The rest of the Board left by the first
      boat, but he was in the middle of a sentence.
    pronouns: he
    peaceful: true
    greets: say ...and, if I may detain you a moment longer, $speaker, fourteenthly...
    talk: >-
      say ...a year of consolidation, in which the Company has never been more liquid. I will take
      questions.
    answers:
      water|flood: say I do not recognise that description of the carpet.
      contract|gallon|gallons: >-
        say We are paid by the gallon lifted. It was put to us that if we drained the fen there
        would be no more gallons. We acted promptly.
      Great Sallow|sallow|village: say Lessons have been learned, and are available for inspection.
      land|dry|portrait: >-
        say Dry land has been achieved. I cannot say where. Kindly do not search the Founder.
    responses:
      "@social %violent me": say I take that as a seconder.

  tea-woman:
    name: tea woman
    personality: >-
      She keeps the urn in the Mess Room, drowned like the rest, and knows how two hundred people take their
      tea. She calls everyone 'dear', thinks that dry people look ill, and hints comfortably at more than she
      says.
    lore:
      - mechanics:company-hours
      - faction:the-company
      - history:the-drowning-of-great-sallow
    aliases: [woman]
    description: >-
      There is a tide mark on each arm that has nothing to do with washing up. She knows how two
      hundred people take it, and what they said about each other while she poured.
    pronouns: she
    peaceful: true
    greets: >-
      say Sit down, $speaker, you're letting the damp out. Drink from the urn, it's there for it.
    talk:
      - "if knows(tea-money): say I hear he's been reading, dear."
      - >-
        if not knows(tea-money): say Eleven years I've had that urn on, and not a man let off to
        drink it. There's somebody at the bottom of that, and he's got a piano.
    answers:
      foreman|piano: say Stops them a penny a week for tea. Have I seen it? Have they?
      stokers|stoker|strike: >-
        say They'd down shovels tomorrow if the leading stoker did. But he thinks the sun shines out
        of that glass box.
      book|wages|strongroom: >-
        say Upstairs, east of the Counting House and through the steel door. Search the blotter for
        the key, and mind the auditor.
      valves|rhyme: say It's on the wall, dear. Read the rhyme.
    responses:
      hello|hi: say Hello, dear. You look dry, are you ill?

  leading-stoker:
    name: leading stoker
    aliases: [stoker, man]
    description: >-
      He is the shape of a boiler and steams slightly at the seams. He has never had a cross word
      for anybody, having been told that the foreman sees to all that.
    pronouns: he
    peaceful: true
    serves: [foreman]
    talk:
      - >-
        if not knows(tea-money): say Can't stop long. Foreman's been very good to us. He's saving up
        our tea money.
      - "if knows(tea-money): say A piano. I carried it in for him."
    answers:
      foreman|tea|money:
        - >-
          if not knows(tea-money): say Penny a week, and it's all written down. I'd want to see the
          book before I heard a word against him.
        - "if knows(tea-money): say I only want persuading."
      Chief|engineer: say Never seen him sit down. I'd not go at him without a diver in front of me.
    pleas:
      shun:
        - >-
          if not knows(tea-money): refuse He shakes his head slowly. He would have to see it in
          writing, and the tea woman knows where.
        - emote lays his shovel on the floor, straightens it, and takes his hand away.
        - say Lads. We're not speaking to him.
        - >-
          All through the stokehold, one after another, shovels are put down. In the glass box a
          blind descends.

  foreman:
    name: sleek foreman
    aliases: [man]
    description: >-
      Drowning has suited him, as it does an otter. He wears a bowler hat to show that he does not
      lift things, and keeps a book of fines open at your page.
    pronouns: he
    peaceful: true
    greets: say Loitering, $speaker. Penny.
    talk:
      - "if not done(tea-money): say We're one big family here, and I'm the one it's left to."
      - "if done(tea-money): say I fined them for not speaking to me, and they didn't say anything."
    answers:
      piano|armchair: say An aunt.
      tea|money|wages: say It's in a fund. You wouldn't understand it, it's a sinking fund.
    pleas:
      shun: [refuse He could not afford to. It is the leading stoker who needs persuading.]

  nurse:
    name: starched nurse
    aliases: [sister, woman]
    description: >-
      Hers is the only apron in the works that has stayed stiff, and it is thought to be will. She
      has passed the whole staff fit every year, there having been no change in their condition.
    pronouns: she
    peaceful: true
    greets: say A pulse. How showy. Come here and talk to me, $speaker.
    talk:
      - "if knows(signals): say Two boots. It is the only cure that I have had in eleven years."
      - >-
        if not knows(signals): say There is nothing the matter with these divers. They had their
        hats on at the time, and are the only people here who didn't drown. It has made them feel
        left out.
    answers:
      diver|divers: >-
        say They want taking out and giving something to hit. If you lose one, come back and recruit
        another.
      boot|boots: >-
        say The crab has them. Out of here, south to the stokehold, and east, with a light.
      dressing|wounds|health:
        - >-
          The nurse paints $you() with something purple. It hurts more than the wound, which gives
          up.
        - heal 100%
    responses:
      hello|hi: say Say ah, or say nothing.

  diver:
    name: helmeted diver
    parent: defender
    description: >-
      Three hundredweight of brass, canvas and lead, with a moustache at the window. He is built for
      standing in front of things, and carries a hammer for asking if they are sound.
    pronouns: he
    level: 5
    harm: blunt
    blow: hammer
    bonuses: {threat: 150, vigour: 2, health: 50, recovery: 100, resist-fire: 30}
    forgiving: true
    term: 1h
    talk:
      - >-
        if not knows(signals): The moustache moves for some time. He points to his left foot, which
        is in a sock.
      - "if knows(signals): He raises a thumb the size of a pear. You have only to recruit him."
    answers:
      boot|sock|foot: He makes a pincer of one glove, walks it sideways, and points south and east.
      Chief|engineer: He looks at his hammer, and the window mists up with feeling.
    pleas:
      join:
        - >-
          if not knows(signals): refuse He stands, walks in a small circle round his one boot, and
          sits down again. The nurse can explain.
        - Two tugs are given on his line. He gets up by stages, like a camel.

  ostler:
    name: bow-legged ostler
    aliases: [man]
    description: >-
      A wisp of a man with a straw in his mouth, the same straw. Everything he owns has been cut up
      at some time to make something for the pony.
    pronouns: he
    peaceful: true
    talk:
      - "if doing(grass): say It's very big in here without him."
      - >-
        if not done(grass) and not doing(grass): say Quietly, he's just got off. He's not like us,
        you know. He stood on the coal and kept his nose up. He's alive, and it's no place for it.
      - >-
        if done(grass): say He comes back down of a night, to tell me about it. But he knows it's
        there now.
    answers:
      pony|dividend: say Dividend, he's called. Because he's small and he's never been got out.
      field|grass: say I did it as well as I could. I'm not sure now about the colour.
      coal|mining|seam|iron: >-
        say Get the pick and gather from the seam. When you've the knack, try the iron. There's an
        anvil in the fitting shop.

  # A quest supplies him, so no room keeps him.
  pony:
    name: pit pony
    aliases: [dividend]
    description: >-
      Ten hands high and nearly as wide, in a coat made from an ostler's coat. He ducks for doorways
      that are not there.
    pronouns: he
    peaceful: true
    talk: The pony breathes down $your() neck, warmly. It is the only warm breath in the works.

  greaser:
    name: long greaser
    aliases: [man]
    description: >-
      He is seven feet tall and shines all over. Nothing that he has touched has ever squeaked
      again, and he cannot pick up a cup.
    pronouns: he
    peaceful: true
    talk: say Don't shake hands, you'll be all day getting hold of anything.
    answers:
      valves|valve|stair|order: >-
        say Sea, air, stair. So turn the wheel, pull the chain, then push the lever. Any other way
        round and you'll be done like a pudding.
      sails|mill|grease: >-
        say That's me. I go up the inside, nights. They don't drive anything, but people like to see
        them looked after.
      governor|spanner: >-
        say You'd not mark it with anything but the big spanner, and the Chief's never put that
        down.
      anvil|craft: >-
        say Two of bog iron and one of coal makes a hard hat. There's more under recipes, for those
        that read.

topics:
  tea-money:
    name: the tea money
    text: >-
      The foreman has stopped a penny a week from every man for eleven years, and it is now a piano.
      The leading stoker could be persuaded to shun him.
  signals:
    name: the divers' signals
    text: >-
      One tug on the line is 'Are you well?' and two is 'Come and hit something.' You can recruit a
      diver in the Ambulance Room whenever you are without one.
