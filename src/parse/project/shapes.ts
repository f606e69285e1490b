import { Trouble } from '../../errors/trouble.ts';

/** Checks a JSON value and gives it its type. `where` names it for a message, as in `languages[0].files`. */
export type Shape<Value> = (value: unknown, where: string) => Value;

export function refuse(where: string, reason: string): never {
  throw new Trouble(`${where || 'its content'} ${reason}`);
}

export const text: Shape<string> = (value, where) =>
  typeof value === 'string' && value && !value.includes('\0')
    ? value
    : refuse(where, 'must be a string with some text');

export const flag: Shape<boolean> = (value, where) =>
  typeof value === 'boolean' ? value : refuse(where, 'must be true or false');

export function oneOf<Word extends string>(words: readonly Word[]): Shape<Word> {
  return (value, where) => words.find((word) => word === value) ?? refuse(where, `must be one of ${words.join(', ')}`);
}

/** One value stands for a list of one. */
export function listOf<Value>(item: Shape<Value>): Shape<Value[]> {
  return (value, where) =>
    Array.isArray(value) ? value.map((each, nth) => item(each, `${where}[${nth}]`)) : [item(value, where)];
}

export function mapOf<Value>(key: Shape<string>, item: Shape<Value>): Shape<Record<string, Value>> {
  return (value, where) =>
    Object.fromEntries(
      entriesOf(value, where).map(([name, each]) => [key(name, `${where}.${name}`), item(each, `${where}.${name}`)]),
    );
}

type Fields<Shapes> = { [Name in keyof Shapes]: Shapes[Name] extends Shape<infer Value> ? Value : never };

/** An object with no other fields than those given. */
export function objectOf<Shapes extends Record<string, Shape<unknown>>, Needed extends keyof Shapes & string = never>(
  shapes: Shapes,
  ...needed: Needed[]
): Shape<Partial<Fields<Shapes>> & Pick<Fields<Shapes>, Needed>> {
  return (value, where) => {
    const fields = entriesOf(value, where).map(([name, each]) => {
      if (!Object.hasOwn(shapes, name))
        refuse(where, `has no field '${name}'; it takes ${Object.keys(shapes).join(', ')}`);
      return [name, shapes[name](each, where ? `${where}.${name}` : name)];
    });
    const object = Object.fromEntries(fields);
    for (const name of needed) if (!(name in object)) refuse(where, `needs the field '${name}'`);
    return object;
  };
}

/** A string that `convert` turns into something else, or refuses with `Trouble`. */
export function textAs<Value>(convert: (text: string) => Value): Shape<Value> {
  return (value, where) => {
    const written = text(value, where);
    try {
      return convert(written);
    } catch (error) {
      throw error instanceof Trouble ? new Trouble(`${where}: ${error.message}`) : error;
    }
  };
}

function entriesOf(value: unknown, where: string): [string, unknown][] {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? Object.entries(value) : refuse(where, 'must be an object');
}
