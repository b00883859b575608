import { wordPattern, matchByName, hsl, type PortraitData, type SeededRandom } from "./drawing";

/** The SVG paths of an item's body and its trim, and the body's hue if it has a natural one. */
type ItemShape = [body: string, trim: string, hue?: number];

const BLADE: ItemShape = [
  "M82 18l-3 15-36 32-8-8 32-36Z",
  "M28 52l20 20-4 4-7-7-11 13-8-8 13-11-7-7Z",
  205,
];
const STAFF: ItemShape = ["M20 80l46-54 6 5-46 54Z", "M63 24a10 10 0 1 1 11 10Z", 28];
const SHIELD: ItemShape = [
  "M50 16c8 6 18 8 28 8 0 32-8 50-28 62-20-12-28-30-28-62 10 0 20-2 28-8Z",
  "M46 28h8v14h14v8H54v22h-8V50H32v-8h14Z",
];
const HAT: ItemShape = [
  "M30 58c0-42 40-42 40 0 10 2 16 5 16 8-10 10-62 10-72 0 0-3 6-6 16-8Z",
  "M30 52q20 7 40 0v7q-20 7-40 0Z",
];
const COAT: ItemShape = ["M38 20q12 10 24 0l22 14-8 16-8-4v36H32V46l-8 4-8-16Z", "M32 60h36v6H32Z"];
const BOOT: ItemShape = ["M32 18h26v36c6 8 24 8 24 22H30Z", "M29 16h32v9H29Zm0 59h54v6H29Z", 25];
const RING: ItemShape = [
  "M50 36a23 23 0 1 0 .1 0Zm0 8a15 15 0 1 1-.1 0Z",
  "M41 18h18l6 9-15 14-15-14Z",
  45,
];
const KEY: ItemShape = [
  "M33 18a16 16 0 1 0 8 30l32 34 11-10-5-5-5 4-5-5 5-5-5-5-5 4-17-19a16 16 0 0 0-14-23Zm0 9a7 7 0 1 1-.1 0Z",
  "M47 57l8-8 4 4-8 8Z",
  42,
];
const LAMP: ItemShape = [
  "M38 28a12 14 0 0 1 24 0l8 8v40l4 7H26l4-7V36Zm4 0h16a8 10 0 0 0-16 0Z",
  "M36 40h12v33H36Zm16 0h12v33H52Z",
  30,
];
const BOTTLE: ItemShape = [
  "M43 22h14v18a23 23 0 1 1-14 0Z",
  "M41 14h18v9H41Zm-8 48q9-5 17 0t17 0a17 17 0 0 1-34 0Z",
];
const LOAF: ItemShape = [
  "M15 62c0-36 70-36 70 0 0 14-70 14-70 0Z",
  "M30 54l6-11 4 1-5 11Zm16 0 5-13h4l-4 13Zm15 2 5-12 4 2-4 11Z",
  32,
];
const COIN: ItemShape = [
  "M50 20a30 30 0 1 0 .1 0Z",
  "M50 33l5 11 12 2-9 8 3 12-11-6-11 6 3-12-9-8 12-2Z",
  44,
];
const BOOK: ItemShape = ["M26 18h48v64H32q-6 0-6-6Z", "M38 30h26v14H38Zm-6 42h42v6H32Z"];
const CHEST: ItemShape = [
  "M18 46c0-14 8-20 14-20h36c6 0 14 6 14 20v30H18Z",
  "M18 46h27v-4h10v4h27v5H55v9H45v-9H18Z",
  24,
];
const SACK: ItemShape = [
  "M36 18q14 6 28 0l-6 16c26 18 28 48-8 48S16 52 42 34Z",
  "M39 31h22v6H39Z",
  35,
];
const PLANT: ItemShape = [
  "M80 18c4 38-16 60-48 52-8-32 10-50 48-52Z",
  "M20 82l46-50 2 2-44 52Z",
  115,
];
const GEM: ItemShape = ["M34 24h32l16 20-32 38-32-38Z", "M36 44l14-18 14 18-14 34Z"];

const BY_NAME: [RegExp, ItemShape][] = [
  [wordPattern("sword knife knives dagger blade cutlass dirk sabre axe hatchet"), BLADE],
  [wordPattern("staff stick wand rod pole oar spear club cudgel mace hammer"), STAFF],
  [wordPattern("shield buckler"), SHIELD],
  [wordPattern("ring amulet necklace pendant bracelet"), RING],
  [wordPattern("key"), KEY],
  [wordPattern("lamp lantern candle torch light"), LAMP],
  [wordPattern("bottle flask potion tonic vial jar mug cup ale water"), BOTTLE],
  [wordPattern("bread loaf bun pie cake cheese roll biscuit"), LOAF],
  [wordPattern("coin token medal"), COIN],
  [wordPattern("book ledger letter note scroll map paper sign"), BOOK],
  [wordPattern("chest box crate coffer strongbox trunk"), CHEST],
  [wordPattern("sack bag purse pouch pack basket bundle"), SACK],
  [wordPattern("leaf leaves herb reed flower moss weed apple"), PLANT],
];
const BY_SLOT: Record<string, ItemShape> = {
  hand: BLADE,
  "both-hands": STAFF,
  "off-hand": SHIELD,
  head: HAT,
  feet: BOOT,
  finger: RING,
  neck: RING,
};

/** Draws an item. Its name chooses the shape, or failing that the slot where it is worn. */
export function ItemDrawing({
  random,
  of: { name, slot },
}: {
  random: SeededRandom;
  of: PortraitData;
}) {
  const [body, trim, hue = random.below(360)] =
    matchByName(name, BY_NAME) ?? (slot ? (BY_SLOT[slot] ?? COAT) : GEM);
  return (
    <g stroke-linejoin="round" fill-rule="evenodd">
      <path d={body} transform="translate(2 3)" opacity=".3" />
      <path d={body} fill={hsl(hue, 38, 54)} stroke={hsl(hue, 40, 76)} stroke-width="1.5" />
      <path d={trim} fill="#f1d793" />
    </g>
  );
}
