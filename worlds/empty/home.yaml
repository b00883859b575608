area: home
name: Home

rooms:
  start:
    name: The First Room
    description: Four bare walls wait for someone to build beyond them.
