// The shapes of what the server sends. docs/station-editor.md describes the view.

/**
 * @typedef {[number, number]} Point
 * @typedef {Point[]} Path
 * @typedef {"east" | "west"} Direction
 * @typedef {{type: string, [key: string]: unknown}} Edit
 *
 * @typedef {object} Piece A section, a switch or a slip.
 * @property {string} id
 * @property {"section" | "switch" | "slip"} kind
 * @property {string} title
 * @property {string} label
 * @property {Point} at
 * @property {Path[]} paths
 * @property {number} length
 * @property {string | null} line
 *
 * @typedef {object} Thing What stands beside the track, or a line.
 * @property {string} id
 * @property {string} group
 * @property {string} title
 * @property {string} label
 * @property {string | null} picture
 * @property {Point} at
 * @property {Path[]} paths
 * @property {Direction | null} direction
 * @property {Record<string, any>} entry
 *
 * @typedef {{at: Point, kind: "joint" | "buffer" | "line" | "loose", side: Direction | null}} Joint
 * @typedef {{id: string | null, kind: string, at: Point, track: string[], over: string | null}} Intersection
 * @typedef {{severity: string, text: string, article: string | null, id: string | null, at: Point | null}} Problem
 *
 * @typedef {object} View
 * @property {string} name
 * @property {boolean} loads
 * @property {[Point, Point] | null} bounds
 * @property {"left" | "right"} signal_side
 * @property {{name: string, at: Point}[]} stations
 * @property {Piece[]} track
 * @property {Thing[]} things
 * @property {Thing[]} lines
 * @property {Joint[]} joints
 * @property {Intersection[]} intersections
 * @property {Problem[]} problems
 * @property {any[]} routes
 *
 * @typedef {{edit?: Edit, undo?: boolean, redo?: boolean, selected?: string | null}} Request
 *
 * @typedef {object} Answer
 * @property {number} [version]
 * @property {string} [panel] The side panel, as HTML.
 * @property {View} [view] It may be left out if nothing has changed.
 * @property {Record<string, string>} [pictures] Addresses, by a thing's id or its catalogue id.
 * @property {boolean} [can_undo]
 * @property {boolean} [can_redo]
 * @property {string | null} [selected] The selection after an edit, or what it has put up.
 * @property {string[]} [notes]
 * @property {string | null} [refused]
 * @property {string[]} [together] The boards that were put up with the selected one.
 * @property {Record<string, string>} [html] What to put into the elements with these ids.
 *
 * @typedef {object} Light
 * @property {"route" | "overlap" | "flank" | "occupied" | "danger" | "clear"} style
 * @property {string[]} [ids]
 * @property {Path[]} [paths]
 * @property {string} [label]
 */

export {};
