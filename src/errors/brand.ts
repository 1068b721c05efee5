/** A program that both imports and requires the package holds two copies of each class. */

/** Makes `instanceof` true for an object of either copy. A subclass keeps the usual rule. */
export function shareInstances(owner: { prototype: object }, brand: symbol): void {
  if (!(brand in owner.prototype)) Object.defineProperty(owner.prototype, brand, { value: true });
  Object.defineProperty(owner, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      if (this !== owner) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === "object" && value !== null && brand in value;
    },
  });
}
