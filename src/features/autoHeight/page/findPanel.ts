const MOST_CANDIDATES = 50;

/**
 * A page with nothing in its flow but a panel that stretches over it (a map, a player, an app's
 * shell) has no height of its own. Such a panel is among the page's first elements.
 */
export function findPanel(): Element | undefined {
  const { body, documentElement: root } = document;
  if (body.getBoundingClientRect().height >= 1) return undefined;
  const elements = body.getElementsByTagName('*');
  return Array.from({ length: MOST_CANDIDATES }, (_, index) => elements[index]).find((element) => {
    if (
      !element ||
      !(element.firstChild || element.matches('iframe,video,canvas,img,embed,object'))
    ) {
      return false;
    }
    const { width, height } = element.getBoundingClientRect();
    const { position } = getComputedStyle(element);
    const stretches =
      position === 'fixed'
        ? Math.abs(height - innerHeight) < 1
        : position === 'absolute' && element.clientHeight === 0;
    return stretches && width > root.clientWidth / 2;
  });
}
