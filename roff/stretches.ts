/** Cuts `items` wherever `key` changes. */
export function stretches<Item>(items: Item[], key: (item: Item) => unknown): Item[][] {
  const groups: Item[][] = [];
  items.forEach((item, index) => {
    if (index > 0 && key(item) === key(items[index - 1])) groups[groups.length - 1].push(item);
    else groups.push([item]);
  });
  return groups;
}
