# Simulated players. None comes until an Admin types botadmin max.
area: common

bots:
  tansy:
    pronouns: she
    description: She has mud to the knees and the look of someone who means to see everything by nightfall.
    roams: 70%
    says: [Have you been far that way?, I keep meaning to draw a map., "Don't mind me, I'm only passing."]
    chats: [Every time I take a short cut it turns out longer., Has anyone else worn out a pair of boots today?]
    socials: [wave, grin, nod]
  corwin:
    pronouns: he
    description: He stands very straight, and his buckles have all been polished.
    roams: 30%
    says: [Good day to you., Keep your wits about you out there., One should always know the way back.]
    chats: [A word to newcomers - consider a foe before you strike it., All quiet where I am.]
    socials: [bow, salute, nod]
  pell:
    pronouns: they
    description: They carry a notebook, and have ink on one ear.
    roams: 40%
    says: [It pays to look at things twice., "Now, where had I got to?", I wonder who built all this.]
    chats: [People here know more than they let on. Try asking them., I have filled another page.]
    socials: [ponder, smile, nod]
  odile:
    pronouns: she
    description: She has the narrow eyes of someone who has never paid the first price.
    roams: 35%
    says: [What did that cost you?, Everything was cheaper when I started., Count your change.]
    chats: [Sell what you don't use. It only gets heavier., I have seen the prices today and I need to sit down.]
    socials: [sigh, shrug, wink]
  hob:
    pronouns: he
    description: He is broad and cheerful, and there are crumbs in his collar.
    roams: 25%
    says: [Is it time to eat yet?, You look as if you could do with a sit-down., "Lovely weather, for the time of day."]
    chats: [I could eat., "Hello, all. Nothing to report."]
    socials: [laugh, yawn, wave]
  wren:
    pronouns: they
    description: They are small and quick, and keep one eye on the nearest way out.
    roams: 60%
    says: [Did you hear that?, "After you, I insist.", I'm sure it's perfectly safe.]
    chats: [Running away is a skill like any other., "Still alive, in case anyone wondered."]
    socials: [shiver, blink, smile]
