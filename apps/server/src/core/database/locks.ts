type LockName = 'books' | 'audit log' | 'migrations';

/** The two arguments that name one of milkpool's advisory locks. */
export function lockKey(name: LockName): string {
  return `hashtext('milkpool'), hashtext('${name}')`;
}
