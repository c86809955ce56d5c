import { EVENT_ID, type Event, getScalarValue, SCALAR_STYLE } from "js-yaml";
import type { Spot } from "./spots";
import { eventsOf } from "./yaml-events";

/** Where an event's text begins, with its quote or its asterisk. Negative for an empty value. */
export function startOf(event: Event): number {
  if (event.type === EVENT_ID.ALIAS) return event.anchorStart - 1;
  if (event.type !== EVENT_ID.SCALAR) return "start" in event ? event.start : 0;
  const isQuoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
  return event.valueStart - (isQuoted ? 1 : 0);
}

const LONE_DASH = /-(?=[ \t]*(?:#.*)?$)|$(?![\s\S])/gm;

function mergeInto(children: Map<string | number, Spot>, merge: Spot | undefined): void {
  const sources = merge?.children?.has(0) ? [...merge.children.values()] : [merge];
  for (const source of sources) {
    for (const [key, spot] of source?.children ?? []) if (!children.has(key)) children.set(key, spot);
  }
}

/** Where everything stands in a YAML or JSON text that has been read without fault. */
export function yamlSpots(original: string): Spot {
  const { text, events, originalOffset } = eventsOf(original);
  const anchors = new Map<string, Spot>();
  let next = 0;
  let latest = -1;

  // An empty entry of a list has no text of its own.
  function nextLoneDash(): number {
    LONE_DASH.lastIndex = latest + 1;
    return LONE_DASH.exec(original)?.index ?? latest;
  }

  function node(key?: number): Spot {
    const event = events[next++] as Event;
    const value = startOf(event) < 0 ? (key ?? nextLoneDash()) : originalOffset(startOf(event));
    latest = value;
    if (event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP) return { value };
    const anchor = event.anchorStart < 0 ? undefined : text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return { value, key, children: anchors.get(anchor ?? "")?.children };
    const children = event.type === EVENT_ID.SCALAR ? undefined : childrenOf(event.type === EVENT_ID.MAPPING);
    const spot = { value, key, children };
    if (anchor !== undefined) anchors.set(anchor, spot);
    return spot;
  }

  function childrenOf(isMapping: boolean): Map<string | number, Spot> {
    const children = new Map<string | number, Spot>();
    for (let event = events[next]; event && event.type !== EVENT_ID.POP; event = events[next]) {
      const first = node();
      if (!isMapping) children.set(children.size, first);
      else children.set(event.type === EVENT_ID.SCALAR ? getScalarValue(text, event) : "", node(first.value));
    }
    next++;
    mergeInto(children, children.get("<<"));
    return children;
  }

  next = Math.max(
    0,
    events.findIndex(({ type }) => type === EVENT_ID.MAPPING || type === EVENT_ID.SEQUENCE),
  );
  return events.length > 0 ? node() : { value: 0 };
}
