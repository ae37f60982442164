/** Hands back the object that it is given, so that a subclass puts its private fields on that. */
// oxlint-disable-next-line no-extraneous-class
class Given {
  constructor(target: object) {
    return target;
  }
}

/**
 * Works a value out once for each object, and keeps it there, unseen. A `WeakMap` with an entry for every formula of a
 * large sheet can take the garbage collector seconds, during which a worker holds up its window too.
 */
export function memoised<Key extends object, Value, Extra = void>(
  compute: (key: Key, extra: Extra) => Value,
): (key: Key, extra: Extra) => Value {
  class Memo extends Given {
    readonly #value: Value;

    constructor(key: Key, value: Value) {
      super(key);
      this.#value = value;
    }

    static of(this: void, key: Key, extra: Extra): Value {
      return #value in key ? key.#value : new Memo(key, compute(key, extra)).#value;
    }
  }
  return Memo.of;
}
