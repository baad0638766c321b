// The JSON that quizzes/scenarios/windscreen sends. Lengths are metres, but for those inside a
// picture. `along` grows to the east and `across` to the south. Browsers never load this file.

export type Pen = CanvasRenderingContext2D;
export type Light = "day" | "dusk" | "night" | "fog";
export type Knot = [along: number, across: number, slope: number];

export interface Track {
  knots: Knot[];
  length: number;
  /** At the west and at the east end. */
  ends: ("joint" | "buffer" | "edge")[];
  blades: boolean[];
  wire: boolean;
  /** The radius is positive where an eastbound train turns right. */
  curves: [offset: number, length: number, radius: number][];
}

export interface Ground {
  key: string;
  tracks: Track[];
  platforms: { track: number; west: number; east: number; side: number }[];
  roads: number[];
  buildings: number[];
}

export interface Picture {
  box: [left: number, top: number, right: number, bottom: number];
  /** Below this there is only the post, which is stretched to `lift` metres. */
  neck: number;
  lift: number;
  /** To one unit of the picture. */
  metres: number;
  /** Milliseconds for all the frames. */
  period: number;
  layers: [colour: string, opacity: number, path: string][];
  /** The layers of each, by number. */
  frames: number[][];
}

export interface Lamp {
  x: number;
  y: number;
  radius: number;
  colour: string;
  flashes: boolean;
}

export interface Face {
  picture: string;
  lamps: Lamp[];
}

export interface Sign extends Face {
  along: number;
  across: number;
  side: number;
  rank: number;
  sight: number;
  /** Metres before a switch signal at which the way enters the switch. */
  early?: number;
  back?: boolean;
  /** It stands at the driver's own way. */
  own?: boolean;
  kind?: "signal" | "marker" | "switch";
  name?: string;
  /** A switch or a derailer, named in the driver's language. */
  title?: string;
}

export interface Train {
  tracks: number[];
  head: number;
  length: number;
  heading: number;
  speed: number;
  kind: "freight" | "passenger" | "railcar" | "shunting" | "wagons";
  /** Wagons in front of the locomotive. */
  pushed: number;
  end: (Face & { whole: boolean }) | null;
}

export interface Scene {
  light: Light;
  distance: number;
  seconds: number;
  heading: number;
  way: [track: number, start: number][];
  open: number[];
  barriers: [down: number, rate: number][];
  derailers: [along: number, across: number][];
  turntables: [along: number, across: number, aligned: boolean][];
  signs: Sign[];
  trains: Train[];
  staff: (Face & { person: boolean })[];
  place: string;
  ground: Ground | null;
  pictures: Record<string, Picture>;
  known: string;
}

/** Something that stands up from the ground. The furthest are drawn first. */
export type Upright = [depth: number, draw: () => void];
