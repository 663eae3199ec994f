import { contains, lengthOf, type RegexNode } from './syntax';

/**
 * Whether V8 gives Java's results for this pattern. It does not where Java keeps a capture from an
 * earlier round of a loop, fails a reference to an unset group, accepts an empty round, or runs a
 * lookbehind from left to right; and it has no `\G`, nor a reference that alone ignores case.
 */
export function runsNatively(root: RegexNode): boolean {
  return agrees(root, new Set());
}

/** `certain` holds the groups that are sure to be set by now, and gains those that `node` sets. */
function agrees(node: RegexNode, certain: Set<number>): boolean {
  switch (node.type) {
    case 'character':
    case 'anchor':
      return true;
    case 'previous-end':
      return false;
    case 'reference':
      return node.caseRule === 'exact' && certain.has(node.group);
    case 'sequence':
      return node.items.every((item) => agrees(item, certain));
    case 'choice':
      return node.items.every((item) => agrees(item, new Set(certain)));
    case 'atomic':
      return agrees(node.body, certain);
    case 'capture': {
      const result = agrees(node.body, certain);
      certain.add(node.group);
      return result;
    }
    case 'look':
      if (node.behind && contains(node.body, dependsOnDirection)) return false;
      return agrees(node.body, node.negated ? new Set(certain) : certain);
    case 'repeat': {
      const inside = node.min === 0 ? new Set(certain) : certain;
      if (!agrees(node.body, inside) || lengthOf(node.body).min === 0) return false;
      const mayBeSkipped = (each: RegexNode): boolean =>
        each.type === 'capture' && !inside.has(each.group);
      return node.max <= 1 || !contains(node.body, mayBeSkipped);
    }
  }
}

function dependsOnDirection({ type }: RegexNode): boolean {
  return type === 'capture' || type === 'atomic';
}
