/** Coordinates as a program gives them. */
import { quote } from "../errors/error.js";
import type { Position } from "../formats/inputs.js";
import type { Id } from "../network/ids.js";
import type { Scene } from "../present/description.js";
import { refuseOption } from "./options.js";

/** A pair is x and y, with y upwards. */
export type Point =
  | { latitude: number; longitude: number }
  | { lat: number; lon: number }
  | { lat: number; lng: number }
  | { x: number; y: number }
  | readonly number[];

/** By id, or in a list by the node's index. The nodes of a matrix are its rows and then its columns. */
export type Coordinates =
  ReadonlyMap<Id, Point | undefined> | Readonly<Record<string, Point | undefined>> | readonly (Point | undefined)[];

function readPoint(point: Point, name: string): { position: Position; isGeographic: boolean } {
  const fields = Object(point) as Record<string, unknown>;
  const latitude = fields.latitude ?? fields.lat;
  const isGeographic = latitude !== undefined;
  const [x, y] = isGeographic
    ? [fields.longitude ?? fields.lon ?? fields.lng, latitude]
    : [fields.x ?? fields[0], fields.y ?? fields[1]];
  if (typeof x !== "number" || typeof y !== "number" || !Number.isFinite(x + y))
    refuseOption(
      "coordinates",
      `must give ${quote(name)} a latitude and a longitude, or an x and a y, as finite numbers`,
    );
  if (isGeographic && (Math.abs(y) > 90 || Math.abs(x) > 360))
    refuseOption("coordinates", `gives ${quote(name)} the latitude ${y} and the longitude ${x}, which is not on Earth`);
  return { position: [x, y], isGeographic };
}

export function withCoordinates(scene: Scene, given: Coordinates): Scene {
  if (typeof given !== "object" || given === null)
    refuseOption("coordinates", `is ${quote(given)}, but must be an object, a Map or a list`);
  const { nodeCount } = scene;
  const list = Array.isArray(given) ? (given as (Point | undefined)[]) : undefined;
  if (list && list.length !== nodeCount)
    refuseOption("coordinates", `has ${list.length} entries for ${nodeCount} nodes`);
  const entries = list ? [] : Symbol.iterator in given ? [...(given as ReadonlyMap<Id, Point>)] : Object.entries(given);
  const byName = new Map(entries.map(([id, point]) => [String(id), point as Point | undefined]));
  const points = Array.from({ length: nodeCount }, (_, node) => {
    const { name } = scene.node(node);
    const point = list ? list[node] : byName.get(name);
    return point === undefined || point === null ? undefined : readPoint(point, name);
  });
  const known = points.filter((point) => point !== undefined);
  if (nodeCount > 0 && 2 * known.length <= nodeCount) {
    const example = quote(scene.node(points.indexOf(undefined)).name);
    refuseOption(
      "coordinates",
      `places ${known.length} of ${nodeCount} nodes, and a map needs most of them; ${example} has none`,
    );
  }
  const isGeographic = known[0]?.isGeographic;
  if (known.some((point) => point.isGeographic !== isGeographic))
    refuseOption("coordinates", "mixes latitudes and longitudes with x and y");
  return { ...scene, positions: points.map((point) => point?.position), isGeographic };
}
