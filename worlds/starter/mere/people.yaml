area: mere

npcs:
  tolliver:
    name: Mr Tolliver
    personality: >-
      He is the Company's surveyor, now a neat upright flame, who regards this as a slight inconvenience and
      himself as having been rather kept. He speaks with exact, apologetic courtesy, in whole sentences without
      contractions, and likes to be asked for figures.
    lore:
      - character:mr-tolliver
      - region:the-mere
      - region:the-fen
      - faction:the-company
      - world:the-sallow-country
    aliases: [tolliver, surveyor, light]
    description: >-
      A neat, upright flame, about five feet eight from the thatch, and very well trimmed. A pencil
      keeps station a little to the right of it. There is no face, but there is a distinct
      impression of spectacles.
    short: Mr Tolliver is at the window, shining.
    pronouns: he
    peaceful: true
    greets: say Good day. Would you mind not rocking the datum?
    talk:
      - >-
        if not doing(works:undermill) and not done(works:undermill): say Tolliver, of the Sallow
        Level. Forgive my not shaking hands. I have been rather kept, but I have the figures, if
        anyone would only ask me about the mill.
      - >-
        if doing(works:undermill): say You have been under the mill; it is all down your coat. Have
        you anything to tell me about the governor?
      - >-
        if done(works:undermill): say I look in at the Two Lamps at six, now, and she stands a
        candle under me. I only come out here to do the inking.
    answers:  # an answer is offered only while one of its lines applies
      mill|engine|figures|company|water:
        - >-
          if not done(works:undermill) and not tag(stopped, works): say The engine is paid by the
          gallon lifted. Nobody said that they must be different gallons. It has been lifting the
          same water for years, and lately it sends out to the sea for more.
        - >-
          if not done(works:undermill) and not tag(stopped, works): say That was the end of Great
          Sallow, and by my levels the Hythe is next. I would go in and speak to them, but I am no
          longer any good with latches. The only outsiders who ever lifted that one were those of
          Great Sallow, and they have gone to Elver Ness, by the eel-barge from the tide steps.
        - >-
          if done(works:undermill) or tag(stopped, works): say Quite silent. I had not known how
          much of the humming was not me.
        - learn fen:engine
      governor:
        - >-
          if doing(works:undermill) and not tag(stopped, works): say Two brass balls on a spindle, I
          understand. It is still going; I can feel it in the pencils. Do go back and hit it.
        - >-
          if doing(works:undermill) and tag(stopped, works): say Broken? Then that is why the water
          is keeping still. And if it keeps still, do you see, it can be measured. Allow me a
          moment.
        - >-
          if doing(works:undermill) and tag(stopped, works): He dips to the bench mark and hangs
          there. The pencil goes in at the window, and there is the small, final sound of a line
          being ruled under something.
        - >-
          if doing(works:undermill) and tag(stopped, works): say The survey is complete. Are you
          going towards the Two Lamps? I told the landlady six, and I should not like her to worry.
        - >-
          if done(works:undermill): say I have put it in an appendix. You are thanked in a footnote,
          which is more than the Directors are.
      home|six|slate|landlady|inn:
        - >-
          if not done(works:undermill): say I said six, and I mean to be. But one cannot hand in a
          survey while the shore keeps moving. Is it much after five?
        - >-
          if done(works:undermill): say Five minutes early. She said that I might have wiped my
          feet, and then had to go and see to something in the cellar.
      pegs|survey|map:
        - >-
          if not done(works:undermill): say You followed them? All four? I do not think that anyone
          has ever read my work before. The map is inside, if you care to go in.
        - >-
          if done(works:undermill): say Four hundred and twelve sheets. It is already out of date,
          as the land is coming back, but I find that I can bear it.
      lights|lamp|lamps|wisps: >-
        say Very decent people. One of them offered to show me the way, and was so upset afterwards.
        I keep myself trimmed, and try to stand where the lamplighter can count me.
      Ness|sallow|barge: >-
        say The eel-barge goes from the tide steps, below the quay. I booked with the ferryman,
        myself. I expect that he has been wondering.
    responses:
      hello|hi|morning|evening|afternoon: say Good afternoon. It is still afternoon, I hope.
      "@social %friendly|%respectful me": emote lifts the top inch of himself, where a hat would be.
      "@social %violent me": say You will only put yourself out.
      "@gift hat": say My second best. How kind. I had better not try it on.
      "@gift": say Thank you. Would you put it on the sill, in order of length?

  pike:
    name: old pike
    aliases: [fish]
    parent: beast
    description: Four feet of green malice, with an underbite. It lives over the chemist's.
    level: 3
    bonuses: {speed: -10, vigour: -3}
    aggressive: true
    spares: level(6)
    loot: pike

loot-tables:
  pike:
    coins: 2d4
    drops: [{item: roach, chance: 50%}, {item: spoon, chance: 40%}]
