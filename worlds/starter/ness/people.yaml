# Those who are met on the way in, and in the town.
area: ness

npcs:
  bargeman:
    name: small bargeman
    aliases: [man]
    description: >-
      A neat, kippered man who steers with the small of his back. He owns the only watch in the
      parish, and looks at it as other people look at a baby.
    pronouns: he
    peaceful: true
    greets: say Stand anywhere that isn't eels, $speaker.
    talk: say It's $time(clock). Ask what you like, it won't slow her down.
    answers:
      Ness|smokehouse|where|timetable: >-
        say Tide steps, past the breakwater, Elver Ness, and back. Disembark when she stops and
        not before.
      Great Sallow|sallow|parish|mill: >-
        say North from the Hard, and talk to the clerk. Use the gate. You'll see why I mention it.
      eels|eel: say Help yourself at the smokehouse. Take one back for the cat, or he'll know.
      ferry|ferryman|plank|planks: say I wish him well. I don't know anything about any planks.
      Tolliver|surveyor|key: >-
        say He booked with the ferryman, and paid a deposit. I'd have had him there and back by
        now.
    responses:
      hello|hi|morning|evening|afternoon: say It's $time(clock). Talk to me if you must.
      "@social %friendly|%respectful me": emote touches his cap, allowing two seconds for it.
      "@social %violent me": say There's room in the well.
      "@gift": say I'll put it down as freight.

  clerk:
    name: parish clerk
    personality: >-
      He is the parish clerk of Great Sallow, and maintains that the town is only away for the present. He
      speaks as if taking minutes, says 'noted', and has a procedure for everything, above all for not telling
      strangers parish business.
    lore:
      - region:elver-ness
      - history:the-drowning-of-great-sallow
      - faction:the-vestries
      - character:the-deputation
      - faction:the-wreckers
      - economics:salt-and-eels
    aliases: [man]
    description: >-
      A dry little man, by great and continual effort. He has headed ten years of minutes 'At a
      meeting held elsewhere', and keeps his pen on a cork in case of another flood.
    pronouns: he
    peaceful: true
    faith: the-ebb
    greets: say Shut the gate, $speaker, there's a draught. Talk to me if you have business.
    talk:
      - >-
        if not done(fen:pegs): say Visitors may look round. If it's about the mill, we discuss that
        with nobody who hasn't walked Mr Tolliver's pegs, over in the fen.
      - >-
        if done(fen:pegs) and not knows(settlement): say The mill is parish business, and can be
        told only to parishioners. There is a procedure.
      - "if knows(settlement): say Good day, neighbour. You are ten years behind with the rates."
    answers:
      parish|great sallow|sallow|town|shells: >-
        say Great Sallow is under the mere, for the present. We keep the streets up so that nobody
        will have lost the knack.
      bounds: >-
        say The pump on Market Hill, north of here. The Low Water Mark, west through the church. The
        sea wall, east past Town End. We used to bump a boy on each.
      register|leaf: >-
        say The wreckers took it for spills. It's in the hold of their brig: east from the sea wall
        to the strand, then north and down. You would have to rummage.
      mill|latch|deputation|tolliver: >-
        say We sent a Deputation. She's in the almshouse, north off Church Lane, and doesn't speak
        of it to strangers.
      work: >-
        say The rector, the beadle, the charmer, the salter and the wall-reeve have all minuted that
        something should be done. Talk to them.
    responses:
      hello|hi|morning|evening|afternoon: say Noted.
      "@social %friendly|%respectful me": emote records a vote of thanks.

  parishioner:
    name: old parishioner
    description: >-
      A ploughman, with ten years of beach in his boots. He walks down the middle of the street and
      keeps his elbows in at the narrow part.
    pronouns: he
    peaceful: true
    faith: the-ebb
    wanders: 30%
    range: town(Great Sallow) and outdoors()
    routine:
      dusk: plough
      day: high-street
    talk: say You're standing in Mrs Catchpole's front room. No, you're all right, she's out.
    answers:
      home|flood|sallow: >-
        say It came up through the floor, quite politely, an inch a day. Salt, it was, two miles
        from the sea. We did think that was odd.
      Hythe|lamps: say Nice little place. I shouldn't buy a carpet, if I lived there.
    responses:
      hello|hi|morning|evening|afternoon: say Going out nicely.

  shopkeeper:
    name: buoyant shopkeeper
    aliases: [woman, keeper]
    description: She was two days adrift on the counter, and is said to have made a sale.
    pronouns: she
    peaceful: true
    sells: [8 cordial, 3 pickle, 2 gansey, 2 plough-boots, cutlass, 2 whetstone]
    buys: true
    till: 200
    talk: say List, buy or sell, my dear. If you're going east of the wall, it's cordial you want.
    answers:
      cordial|potion: >-
        say One bottle to a wrecker is the usual allowance. You can brew your own at the boiling
        house, and I'm obliged by the vestry to tell you so.
      gansey|armour: >-
        say It'll turn a crab. Buy it and wear it. If you're washed up, we'll know where to send
        you.
    responses:
      hello|hi|morning|evening|afternoon: say And the next thing?

  fowler:
    name: silent wildfowler
    aliases: [fowler, man]
    parent: defender
    description: >-
      He was the squire's keeper, and has had nothing to keep. He can lie in a creek for nine hours,
      and brings the same gifts to conversation.
    pronouns: he
    level: 4
    wage: 40
    talk: emote moves along the bench by an inch, which is an offer.
    answers:
      hire|wage|work: say Forty. Hire me, and I walk in front.
      wreckers|wrecker: say Four. One at a time. Rest between.

  beadle:
    name: stately beadle
    aliases: [man]
    description: >-
      He saved the hat and the staff, and went back for the gaiters. With no walls in the town he
      can see every crime as it is committed, and has to wait until it is reported.
    pronouns: he
    peaceful: true
    faith: the-ebb
    talk: say Keep to the street, if you please. There is always something wants putting down.
    answers:
      wreckers|wrecker|master|point: >-
        say Out east, beyond my jurisdiction, thank goodness. Two lamps on a pole, and honest ships
        come to them like hens.
      lookout|boy: >-
        say In a barrel at the Last Groyne, east of the sea wall. Ask after him a bit, and give him
        a smoked eel. Nobody was ever reformed on an empty stomach.
      crabs|gulls|bounty: say On the Fulls and the flats, past the groyne. I pay by the head.
    responses:
      "@social %violent me": say I shall have to ask you to go and sit in the scallops.

  schoolmistress:
    name: thin schoolmistress
    aliases: [mistress, teacher, woman]
    description: >-
      She has a pebble in each hand and one eye on the sea, which she treats as a big boy at the
      back.
    pronouns: she
    peaceful: true
    faith: the-ebb
    talk: say You are late, $speaker. Have you a question, or are you just fidgeting?
    answers:
      tally|heaps|pebbles|tides|tide:
        - >-
          say A pebble for every tide since we landed. In, 7,057. Out, 7,058. The Ebb is one ahead,
          and has held its lead for ten years.
        - learn tally
      counting|lead: >-
        say We did happen to begin at high water. I don't see that it's anyone's business.

  smith:
    name: wistful smith
    aliases: [farrier, man]
    description: >-
      A farrier, in a parish with no horse. He runs a hand down the back of your leg without
      thinking, and apologises.
    pronouns: he
    peaceful: true
    mends: true  # he repairs gear and lifts curses, for a price
    talk: say Stand, now. Good girl. Beg pardon. I can repair gear, or uncurse it for twenty.
    answers:
      anvil|buckler|shield: >-
        say Use it and welcome. Two crab shells, and craft a buckler. It's not a horse, but it's
        something.
      horses|horse: say They walked out by the road, the week before. Never said a word to us.

  charmer:
    name: squinting charmer
    aliases: [woman]
    description: >-
      She did warts in the old parish, and has had to widen the practice. She looks at you through a
      stone, and then, with less interest, round it.
    pronouns: she
    peaceful: true
    sells: [3 charm, bolt, amber]
    talk: say I saw you coming. Runes to put luck in, charms to take it out. It's all on the list.
    answers:
      runes|rune|enchant: >-
        say Enchant a thing with a rune, and it's the better for good. Once is safe. After that
        you're only showing off, and it knows.
      curses|curse|charm|uncurse: >-
        say Hagstone off the Fulls, salt off the pans, and craft a salt charm at the boiling house.
        Then uncurse the thing. Or buy one of mine, I'm not proud.

  rector:
    name: barefoot rector
    personality: >-
      He is the barefoot rector, who came to the Ebb from a more usual religion and likes having something that
      turns up. He is mild and cheerful, finds his comforts in the tide table, and blesses people with 'May it
      go out from you'.
    lore:
      - faith:the-ebb
      - faith:the-two-lamps
      - history:the-drowning-of-great-sallow
      - region:elver-ness
      - item:hagstones-and-thunderstones
    aliases: [parson, man]
    description: >-
      His cassock has a series of white lines round it. He came to the Ebb late, from a more usual
      religion, and likes having something that turns up.
    pronouns: he
    peaceful: true
    faith: the-ebb
    talk:
      - >-
        if not done(works:undermill): say You've just missed it, $speaker. But there's another in
        twelve hours or so.
      - >-
        if done(works:undermill): say They can see the weathercock, $speaker. I have preached it for
        ten years, and I find that I am rather surprised.
    answers:
      Ebb|faith|worship: >-
        say We hold that it will go out. Go west to the Low Water Mark and worship, and after that
        you may pray anywhere. It thickens the skin wonderfully.
      Flood|tide-waiter|waiter: >-
        say Our dissenter. He lives in a boat on stilts, north of Town End. I have tried love, and
        he asked for figures.
    responses:
      hello|hi|morning|evening|afternoon: say May it go out from you.

  deputation:
    name: the Deputation
    aliases: [deputation, woman, widow]
    short: The Deputation sits in the seventh chair, with her hat on.
    description: >-
      Seven were sent to the mill to complain, and she is what is left, so the title has come to
      her. She is very small and upright, and says 'we'.
    pronouns: she
    peaceful: true
    faith: the-ebb
    likes: [eel, pickle, dressed-crab, cordial]
    reserve: 4  # a talk and three questions will do it
    talk:
      - "if not knows(settlement): say We don't know you. The clerk, at the gate, sees to that."
      - >-
        if knows(settlement): say So you're the new baby. Sit down, not on a hat. People always want
        the mill first, and never ask about us.
    answers:
      hats|hat|chairs|others: >-
        say Two Thurlows, two Catchpoles, the miller and the vet. We were only taken along to carry
        the sandwiches.
      petition|company: >-
        say They were most civil. They asked us to wait. Nine days we sat on that bench, and when we
        came up again there was a heron on the church.
      home|house|sallow: >-
        say We left a loaf in. We know it's foolish, but we do think about that loaf.
      mill|latch|governor|engine|ebb:
        - "if not knows(settlement): say That is for parishioners. See the clerk."
        - >-
          if knows(settlement) and not friend(): say Manners. You might ask about the hats first, or
          the petition, or home.
        - >-
          if knows(settlement) and friend(): say Everyone pulls at that door, with the whole fen
          leaning on it. Listen instead. Seven ticks, and it misses one. That's its ebb. Even that
          thing has one. Lift the latch in the miss, and go down.
        - >-
          if knows(settlement) and friend(): say And don't ask for whoever's in charge. We did, and
          they showed us two brass balls going round on a spindle. The governor, they called it. We
          read it the petition. We have often wished we'd taken a hammer.
        - "if knows(settlement) and friend(): learn ebb"
    responses:
      "@social %friendly|%respectful me": emote inclines her hat, on behalf of all seven.
      "@gift": say We are obliged.
