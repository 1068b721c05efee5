import { quote, SluiceError } from "../errors/error.js";
import type { Id } from "../network/ids.js";

const [SMALLEST, LARGEST] = [200, 4000];

export function refuseOption(name: string, fault: string): never {
  throw new SluiceError("INVALID_OPTION", `"${name}" ${fault}`);
}

export function readText(value: unknown, name: string): string | undefined {
  if (value === undefined || typeof value === "string") return value;
  return refuseOption(name, `is ${quote(value)}, but must be text`);
}

export function readNames(names: readonly Id[] | undefined, name: string, count: number): Id[] | undefined {
  if (names === undefined) return undefined;
  if (!Array.isArray(names) || names.some((id) => typeof id !== "string" && !Number.isFinite(id)))
    refuseOption(name, "must be a list of names");
  if (names.length !== count)
    refuseOption(name, `has ${names.length} names, but the ${name} of the costs number ${count}`);
  return [...names];
}

export function readSize<Size extends { width: number; height: number }>(size: Size | undefined): Size | undefined {
  if (
    size === undefined ||
    [size?.width, size?.height].every((length) => Number.isFinite(length) && length >= SMALLEST && length <= LARGEST)
  )
    return size;
  return refuseOption("size", `must have a width and a height, each from ${SMALLEST} to ${LARGEST}`);
}
