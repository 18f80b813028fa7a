/** Every element with that ID, at any depth. */
export const elementsOf = ({ elements = [], blocks = [] }, id) =>
  [...elements, ...blocks].flatMap((each) => [...(each.id === id ? [each] : []), ...elementsOf(each.value, id)]);

export const valuesOf = (holder, id) => elementsOf(holder, id).map(({ value }) => value);

export const padding = (size) => ({ id: "void", value: new Uint8Array(size) });
