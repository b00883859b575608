area: fen

npcs:
  reeve:
    name: lanky dyke-reeve
    personality: >-
      He is the dyke-reeve, answerable for all the water in the parish, and opposes it chiefly in writing. He
      speaks like a weary official letter, gives things in inches, and makes every promise subject to the
      weather.
    lore:
      - region:the-fen
      - creature:the-lone-lights
      - location:the-drainage-mill
      - faction:the-company
      - creature:the-dowager
      - world:the-calendar
    aliases: [reeve, man]
    description: >-
      He is answerable for all the water in the parish, and has the stoop of it. His boots come up
      to his chest, where they meet his chain of office coming down.
    pronouns: he
    peaceful: true
    greets: say If it's about water, $speaker, I know. If it's about anything else, talk to me.
    talk:
      - >-
        if not done(harbour:slate): say If it's Mr Tolliver's pegs, see the landlady at the Two
        Lamps first. I can't act without figures.
      - >-
        if done(harbour:slate) and not done(fen:pegs) and not doing(fen:pegs): say Those pegs have
        been on my moss eleven years without a licence. I should like to know where they go.
      - "if doing(fen:pegs): say Go on. I have a pencil ready."
      - >-
        if done(fen:pegs) and not done(works:undermill): say Up a quarter of an inch since Netday.
        It's a comfort to know that it's on purpose.
      - "if done(works:undermill): say Down two inches. I've had to rule a new column."
    answers:
      moss|directions|lost|way: >-
        say The pegs run north up the middle, and everything is so many steps from a peg. Read my
        board. If you're lost, type retrace.
      pegs|tolliver|surveyor: >-
        say Go west to the causeway, then north, and north again past the Last Lamps. He numbered
        four of them, and wrote on each.
      lights|wisps|register: >-
        say No harm in them, apart from the drowning. I keep a register, up the ladder.
      danger|foes|vermin: >-
        say Leeches, polecats and adders wait to be asked. The sow in the far west doesn't, and nor
        does the Company's man in the far east.
      law|tenant|sheatfish|lease:
        - >-
          say Forty years makes her a sitting tenant. She may be put out by force, or she may be got
          to agree, if it's in writing or before witnesses.
        - >-
          if doing(fen:best-reed) and not holds(blank lease): say Here's the form. There's no box
          for fish, so I've put Other.
        - "if doing(fen:best-reed) and not holds(blank lease): @give lease"
        - "if doing(fen:best-reed) and not holds(blank lease): He hands $you() a blank lease."
    responses:
      hello|hi|morning|evening|afternoon: say Good day, subject to the weather.
      "@social %friendly|%respectful me": emote acknowledges receipt.
      "@gift": say I shall have to enter that.

  reed-cutter:
    name: wiry reed-cutter
    aliases: [cutter, woman]
    description: >-
      Her forearms are cross-hatched like an engraving. She works with her back to the stubble and
      one eye on the tall reed, and has not had both feet in the water since she was nine.
    pronouns: she
    peaceful: true
    talk:
      - >-
        if not done(fen:best-reed): say Best reed in the county, that is, and I've been looking at
        it for twenty years.
      - >-
        if done(fen:best-reed) and tag(by-force, fen): say Lovely reed. Very quiet, though. I keep
        leaving her the crusts.
      - >-
        if done(fen:best-reed) and not tag(by-force, fen): say We cut Wickday to Peatday, and she
        has the rest. She brought my sickle back.
    answers:
      punt|boat|cottage: >-
        say Board her, then steer west, west and north for the cottage, and disembark. If she's out,
        give her a few minutes.
      slide|something|sheatfish: >-
        say We call her the Dowager. North-west, up the slide. She won't touch you unless you start
        it.
      whistle: >-
        say My uncle's. He blew it in a fog, to find out where he was, and something told him.
    responses:
      hello|hi|morning|evening|afternoon: >-
        say Morning, or whatever it is. Keep your heels off the edge.
      "@social %friendly|%respectful me": emote lifts her hook an inch.

  turf-cutter:
    name: yellowish turf-cutter
    aliases: [cutter, man]
    description: >-
      A big, slow man, the colour of a quince. He has had the ague every other day since he was
      married, and uses it for riddling ashes.
    pronouns: he
    peaceful: true
    ailment: harbour:ague  # it comes back, so that the next visitor can cure it too
    talk:
      - >-
        if not done(fen:ague): say N-nothing wrong with me. Don't you go listening to her in the
        b-boat.
      - >-
        if done(fen:ague): say It comes and goes. But I had a whole cup of tea, after you'd been,
        and all of it in the mouth.
    answers:
      peat|turf|turves: >-
        say Type gather peat, if you've a spade. It warms you three times, and one of those is the
        burning.
      spade|becket:
        - "if holds(turf spade): say You've got one. It's the flat end goes in."
        - "if not holds(turf spade): say Have that one. It's the parish's, so don't be careful."
        - "if not holds(turf spade): @give spade"
        - >-
          if not holds(turf spade): He holds out a turf spade, and $you() $conj(catch) it on the
          second pass.
      ague|shaking: >-
        say My father had it, and his father. It's the only thing we ever owned outright.
      elbow|king: say He's no trouble. We'll get down to the rest of him about my grandson's time.
    responses:
      hello|hi|morning|evening|afternoon: emote nods, or has been nodding anyway.

  smith:
    name: rusty bog-smith
    aliases: [smith, woman]
    description: >-
      She is orange to the elbows and freckled with small burns. Everything that she makes was mud a
      week ago, and she speaks to it as one who remembers.
    pronouns: she
    peaceful: true
    sells: [2 hook, slasher, 2 waders]
    buys: true
    mends: true
    till: 120
    talk: say I buy, I sell and I repair. Type list. It all rusts, but then it's only going home.
    answers:
      iron|ore|well: >-
        say The Red Well, three east of the second peg. Type gather iron. It grows back, if you
        leave it the small ones.
      forge|furnace|hook|recipes: >-
        say Three of iron and two of peat makes a reed hook. Stand here and type craft reed hook.
        Slashers come with practice.
      Company|mill: >-
        say They sent to me for one thing, a spindle, to carry two brass balls the size of turnips.
        Said it was to keep the engine moderate.
    responses:
      hello|hi|morning|evening|afternoon: say Hello. Don't pick that up. Nor that.

  herb-wife:
    name: dry herb-wife
    personality: >-
      She is the only dry woman in the fen, lives under an upturned boat, and has outlived four doctors. She is
      curt and certain, and treats any remark as a symptom.
    lore:
      - region:the-fen
      - economics:the-fen-trades
      - history:the-floods
      - creature:the-parish-geese
    aliases: [wife, herbwife, woman]
    description: >-
      She is the only dry woman in the fen, and rustles. She has outlived four doctors, and keeps
      their brass plates to stand the pot on.
    pronouns: she
    peaceful: true
    sells: [5 cordial, 3 cheese]
    greets: say You're a bad colour, $speaker. No, leave it, it may be the window.
    talk: say Cordial for wounds, and type list for the price. Advice is free, and tastes the same.
    answers:
      ague|draught: >-
        say One willow bark and one bogbean. Bring them to my pot and type brew ague draught.
      bark|willow: say Out of the east door, at the pollards. Type gather willow.
      bogbean|leeches: >-
        say At the leech pits, two west of the first peg. Type gather bogbean, and keep your feet
        moving.
      cranberries|cheese: >-
        say Three east of the first peg. Three handfuls in my pot, and type cook cranberry cheese.
      foxfire: >-
        say It grows at the top of the pegs, after dark only. It's a fair lamp, but carry two or
        you'll be talked about.
    responses:
      hello|hi|morning|evening|afternoon: say How long have you had that?

  goose-girl:
    name: elderly goose-girl
    aliases: [girl, woman]
    description: >-
      She took the post at seven, until something better came up, and is now seventy-three. Her
      shins are like a pair of old cricket bats.
    pronouns: she
    peaceful: true
    talk: say Forty geese, and I've never been on terms with one of them.
    answers:
      geese|goose: >-
        say They're the only ones can cross the moss at night. A light says follow me, and a goose
        says why.
      gander|mayor: >-
        say The Mayor. He hears the wild ones go over and he runs up and down. He's too stout to
        fly, so he has to be walked.
      holm: >-
        say Nine north from the first peg, to the fourth, and then three east. There's a thorn tree.
    responses:
      hello|hi|morning|evening|afternoon: say Hello, dear. Don't turn your back.

  gander:
    name: stout gander
    aliases: [mayor]
    description: >-
      He is known as the Mayor, and walks as if behind a mace. Somewhere inside him is a wild bird,
      well cushioned.
    pronouns: he
    level: 3
    damage: 1d4
    blow: peck
    talk: emote hears you out, and moves next business.

  decoyman:
    name: whispering decoyman
    aliases: [man]
    description: >-
      He has not stood upright or spoken aloud for thirty years, so as not to alarm the ducks. He
      carries a smouldering turf to hide his smell, and it has become his smell.
    pronouns: he
    peaceful: true
    greets: The decoyman lays a finger to his lips, and looks reproachfully at $your() boots.
    talk: say Softly. They're just beginning to trust me.
    answers:
      ducks|decoy|pipe: >-
        say They swim up the pipe, and I wring their necks. That's the theory. I took one in the
        Year of the Inspector, and she's sitting on eleven eggs.
      polecats|polecat: >-
        say From under the heronry, three north. They come one at a time, having no friends.
      heronry|tree|climb: >-
        say Go up, if you've the head. You can see where the lights come from. Best after dark.
    responses:
      hello|hi|morning|evening|afternoon: emote mouths it back.

  lone-light:
    name: lone light
    aliases: [wisp]
    description: >-
      A warm yellow flame, at the height of a hand, with no hand. It leans towards you a little,
      like someone at the edge of a conversation.
    pronouns: it
    peaceful: true
    routine:
      dawn: parlour
      night: promenade
    greets: >-
      A lone light $choice(brightens and pretends that it was going to anyway, moves up to make
      room, straightens its flame, looks round for a chair to offer).
    talk: emote trembles all over. It has had something ready for years, and it has gone.
    answers:
      way|home: emote sets off confidently, stops, tries another direction, and comes back dimmer.
      Tolliver|surveyor: >-
        emote stands up very straight and makes small ruling movements. They are proud of him.
      lamps|pairs: >-
        emote hops up a foot, and down a foot, as fast as it can, and looks to see if you were
        deceived.
    responses:
      hello|hi|evening: emote goes pink at the edges.
      "@social %friendly|%affectionate me": emote waves back, with its whole self.

  goose:
    name: grey goose
    description: >-
      One of the parish geese, turned out on the fen to fatten and become difficult. It has never
      followed a light in its life, or anything else.
    pronouns: it
    wanders: 40%
    range: not roomtag(moss) and outdoors() and not inside(fen:lodge)
    talk: emote lets you finish, and then says what it was going to say anyway.
    greets: >-
      A goose $choice(inspects, measures, memorises, takes against) $your() $choice(knees, ankles,
      bootlaces).
    responses:
      hello|hi|goose|geese: emote says what it says to everybody.
      boo: emote has had that said to it before, by people who are now more careful.
      wisp|wisps|light|lights|lamplighter: emote hisses at the north, briefly, as at a tradesman.
      cat: >-
        emote spits out, after some thought, a tuft of grey fur. It might once have been on an
        ear.
      "@social %friendly|%affectionate me": emote takes this for surrender.
      "@social %violent me": >-
        emote opens to a width of five feet, and allows time for second thoughts.
      "@gift": emote tries to eat it, and then stands guard over it out of spite.
