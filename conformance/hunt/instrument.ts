// JavaScript cannot overload operators, so a bundle is rewritten: `a * b` becomes a call of the runtime, and `Math`,
// `Number` and `Float64Array` become its stand-ins. esbuild has renamed every variable that would hide one of those.
import { type AnyNode, type AssignmentExpression, parse } from 'acorn';
import { OPERATIONS, RELATIONS } from '../../properties/hunt/precision/operators.js';

/** The variable that must hold the `Runtime`. */
export const RUNTIME = '$wavecheck';

/**
 * Whose a file is. `untouched` code keeps its doubles, and only the operations of `own` code are traced. The
 * comparisons of code with `shortcuts` go to the runtime's method for those.
 */
export type Origin = 'own' | 'library' | 'shortcuts' | 'untouched';

const STAND_INS = ['Math', 'Number', 'Float64Array'];

const isNode = (value: unknown): value is AnyNode => typeof (value as AnyNode | null)?.type === 'string';

/** Whether an identifier is a variable here, and not the name of a member or a label. */
const isVariable = (node: AnyNode, parent: AnyNode): boolean =>
  !['property', 'key', 'label'].some((field) => Reflect.get(parent, field) === node);

const isTested = (node: AnyNode, parent: AnyNode): boolean =>
  (parent.type !== 'SwitchCase' && 'test' in parent && parent.test === node) ||
  (parent.type === 'UnaryExpression' && parent.operator === '!') ||
  (parent.type === 'LogicalExpression' && parent.operator !== '??' && parent.left === node);

const isSwitched = (node: AnyNode, parent: AnyNode): boolean =>
  (parent.type === 'SwitchStatement' && parent.discriminant === node) ||
  (parent.type === 'SwitchCase' && parent.test === node);

/** The syntax that looks at a number with no operator, and so would take an interval for any other object. */
function withGuard(text: string, node: AnyNode, parent: AnyNode): string {
  if (parent.type === 'CatchClause' && parent.body === node) return `{ ${RUNTIME}.caught(); }`;
  let guarded = text;
  if (node.type === 'UpdateExpression') {
    const old = `${RUNTIME}.counted(${node.prefix ? text.slice(2) + node.operator : text})`;
    guarded = node.prefix ? `${RUNTIME}.operate(${old}, '${node.operator[0]}', 1)` : old;
  }
  if (node.type === 'AssignmentExpression' && ['||=', '&&='].includes(node.operator))
    guarded = node.operator === '||=' ? `${RUNTIME}.tested(${text})` : `${RUNTIME}.replaced('&&=')()`;
  if (isSwitched(node, parent)) return `${RUNTIME}.counted((${guarded}))`;
  return isTested(node, parent) ? `${RUNTIME}.tested((${guarded}))` : guarded;
}

export interface InstrumentOptions {
  /** For a proof: truth tests, `switch`, `++` and `catch` go through the runtime as well. */
  guarded?: boolean;
}

/** `originOf` gets the path in the comment with which esbuild starts each file. */
export function instrument(
  code: string,
  originOf: (path: string) => Origin,
  { guarded = false }: InstrumentOptions = {},
): string {
  const sections: { start: number; origin: Origin }[] = [];
  const program = parse(code, {
    ecmaVersion: 'latest',
    preserveParens: true,
    onComment(isBlock, text, start) {
      const startsLine = start === 0 || code[start - 1] === '\n';
      if (!isBlock && startsLine) sections.push({ start, origin: originOf(text.trim()) });
    },
  });
  let places = 0;
  let origin: Origin = 'untouched';
  const call = (name: string, ...parts: (string | number)[]) => `${RUNTIME}.${name}(${parts.join(', ')})`;
  const arithmetic = (name: string, ...parts: string[]) =>
    call(name, ...parts, ...(origin === 'own' ? ['true'] : []));

  function assignment(node: AssignmentExpression): string | undefined {
    const operator = node.operator.slice(0, -1);
    if (!(operator in OPERATIONS)) return undefined;
    const { left, right } = node;
    if (
      left.type !== 'MemberExpression' ||
      left.property.type === 'PrivateIdentifier' ||
      left.object.type === 'Super'
    )
      return `${print(left, node)} = ${arithmetic('operate', print(left, node), `'${operator}'`, print(right, node))}`;
    const key = left.computed
      ? `(${print(left.property, left)})`
      : `'${code.slice(left.property.start, left.property.end)}'`;
    return arithmetic(
      'update',
      call('reference', print(left.object, left), key),
      `'${operator}'`,
      print(right, node),
    );
  }

  function replacement(node: AnyNode, parent: AnyNode): string | undefined {
    if (node.type === 'Identifier')
      return STAND_INS.includes(node.name) && isVariable(node, parent)
        ? `${RUNTIME}.${node.name}`
        : undefined;
    if (node.type === 'AssignmentExpression') return assignment(node);
    if (node.type === 'BinaryExpression' && (node.operator in OPERATIONS || node.operator in RELATIONS)) {
      const parts = [print(node.left, node), `'${node.operator}'`, print(node.right, node)];
      if (node.operator in OPERATIONS) return arithmetic('operate', ...parts);
      return call(
        origin === 'shortcuts' ? 'shortcut' : 'compare',
        ...parts,
        ...(origin === 'own' ? [places++] : []),
      );
    }
    if (node.type !== 'UnaryExpression') return undefined;
    if (node.operator === '+' || node.operator === '-')
      return call('unary', `'${node.operator}'`, print(node.argument, node));
    if (node.operator !== 'typeof') return undefined;
    const operand = print(node.argument, node);
    // A name that is not declared has a type, but no value to pass.
    return node.argument.type === 'Identifier'
      ? `(typeof ${operand} === 'undefined' ? 'undefined' : ${call('typeOf', operand)})`
      : call('typeOf', operand);
  }

  function print(node: AnyNode, parent: AnyNode): string {
    const text = rewritten(node, parent);
    return guarded && origin !== 'untouched' ? withGuard(text, node, parent) : text;
  }

  function rewritten(node: AnyNode, parent: AnyNode): string {
    if (parent.type === 'Program' && node !== parent) {
      origin = sections.findLast(({ start }) => start < node.start)?.origin ?? 'untouched';
      if (origin === 'untouched') return code.slice(node.start, node.end);
    }
    const replaced = replacement(node, parent);
    if (replaced !== undefined) return replaced;
    const children = Object.values(node).flat().filter(isNode);
    let [text, at] = ['', node.start];
    for (const child of children.sort((a, b) => a.start - b.start || b.end - a.end)) {
      // The key and the value of a shorthand property are the same text.
      if (child.start < at) continue;
      text += code.slice(at, child.start) + print(child, node);
      at = child.end;
    }
    return text + code.slice(at, node.end);
  }

  return print(program, program);
}
