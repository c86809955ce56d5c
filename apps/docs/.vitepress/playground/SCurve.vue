<script setup lang="ts">
import type { AnalyticForecastReport } from "@ogive/models";
import { computed, ref } from "vue";
import { formatChance, formatDate } from "./format";

const { report } = defineProps<{ report: AnalyticForecastReport }>();

const [LEFT, RIGHT, TOP, BOTTOM] = [40, 412, 10, 190];
const LEVELS = [0, 0.25, 0.5, 0.75, 1];

const days = computed(() => {
  // A long thin tail would squeeze the part that people read.
  const nearlyCertain = report.s_curve.findIndex(({ probability }) => probability >= 0.997);
  return nearlyCertain < 0 ? report.s_curve : report.s_curve.slice(0, nearlyCertain + 1);
});
const pointedAt = ref<number>();
const marked = computed(
  () =>
    days.value[pointedAt.value ?? -1] ??
    days.value.find(({ date }) => date >= report.headline.delivery_date) ??
    days.value.at(-1),
);

function yOf(probability: number): number {
  return BOTTOM - probability * (BOTTOM - TOP);
}

function xOf(date: string): number {
  const [first = 0, last = 0] = [days.value[0], days.value.at(-1)].map((day) => Date.parse(day?.date ?? date));
  return LEFT + ((Date.parse(date) - first) / Math.max(last - first, 1)) * (RIGHT - LEFT);
}

const line = computed(() => days.value.map(({ date, probability }) => `${xOf(date)},${yOf(probability)}`).join(" "));

function point({ currentTarget, clientX }: PointerEvent): void {
  const svg = currentTarget as SVGSVGElement;
  const { x } = new DOMPoint(clientX, 0).matrixTransform(svg.getScreenCTM()?.inverse());
  const share = Math.min(1, Math.max(0, (x - LEFT) / (RIGHT - LEFT)));
  pointedAt.value = Math.round(share * (days.value.length - 1));
}
</script>

<template>
  <figure v-if="marked" class="s-curve">
    <svg
      viewBox="0 0 420 214"
      role="img"
      aria-label="The chance of being done by each date"
      @pointermove="point"
      @pointerleave="pointedAt = undefined"
    >
      <g v-for="level in LEVELS" :key="level">
        <line class="grid" :x1="LEFT" :x2="RIGHT" :y1="yOf(level)" :y2="yOf(level)" />
        <text :x="LEFT - 6" :y="yOf(level) + 4" text-anchor="end">{{ formatChance(level) }}</text>
      </g>
      <text :x="LEFT" y="208">{{ formatDate(days[0]?.date ?? marked.date) }}</text>
      <text :x="RIGHT" y="208" text-anchor="end">{{ formatDate(days.at(-1)?.date ?? marked.date) }}</text>
      <polygon :points="`${LEFT},${BOTTOM} ${line} ${RIGHT},${BOTTOM}`" />
      <polyline :points="line" />
      <line class="mark" :x1="xOf(marked.date)" :x2="xOf(marked.date)" :y1="BOTTOM" :y2="yOf(marked.probability)" />
      <circle :cx="xOf(marked.date)" :cy="yOf(marked.probability)" r="4" />
    </svg>
    <figcaption>{{ formatChance(marked.probability) }} by {{ formatDate(marked.date) }}</figcaption>
  </figure>
</template>

<style scoped>
figure {
  margin: 0;
}
text {
  font-size: 11px;
  fill: var(--vp-c-text-2);
}
.grid {
  stroke: var(--vp-c-divider);
}
.mark {
  stroke: var(--vp-c-brand-1);
  stroke-dasharray: 3;
}
polygon {
  fill: var(--vp-c-brand-soft);
}
polyline {
  fill: none;
  stroke: var(--vp-c-brand-1);
  stroke-width: 2;
}
circle {
  fill: var(--vp-c-brand-1);
}
figcaption {
  font-size: 14px;
  color: var(--vp-c-text-2);
  text-align: center;
}
</style>
