name: WispMUD
start: harbour:quay
welcome: >-
  Sallow Hythe has the sea in front of it, the fen behind, and rather more lights than it has
  people to light them. The village hangs its own in pairs, and advises against following
  the others.
