/**
 * Gives the same object for a key while anyone holds that object, and keeps none alive. JavaScript frees no weakly
 * held object during the turn that made it, so one synchronous loop keeps all that it makes.
 */
export function weakCache<Key, Value extends object>(make: (key: Key) => Value): (key: Key) => Value {
  const references = new Map<Key, WeakRef<Value>>();
  // The key may have been given a new object between the old one's collection and this callback.
  const cleanup = new FinalizationRegistry<Key>(
    (key) => references.get(key)?.deref() ?? references.delete(key),
  );
  return (key) => {
    let value = references.get(key)?.deref();
    if (value === undefined) {
      value = make(key);
      references.set(key, new WeakRef(value));
      cleanup.register(value, key);
    }
    return value;
  };
}
