<script setup lang="ts">
import { onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef, watch } from "vue";
import example from "../../../../examples/data-migration.yaml?raw";
import { createEditor, type Editor } from "./editor";
import ForecastView from "./ForecastView.vue";
import { createForecaster } from "./forecaster";
import type { Answer } from "./worker";

const PAUSE_MS = 250;
// For this tab only, so that following a link to the reference loses no edit.
const DRAFT = "ogive-playground-plan";

const frame = useTemplateRef("frame");
const editor = shallowRef<Editor>();
const answer = shallowRef<Answer>();
const targetDate = ref("");
const isStale = ref(true);
let pause: number | undefined;

const forecaster = createForecaster((latest) => {
  // An edit is waiting to be forecast, so this answer is already out of date.
  if (pause !== undefined) return;
  answer.value = latest;
  isStale.value = false;
  editor.value?.underline(latest.problems);
});

function forecast(): void {
  pause = undefined;
  forecaster.ask({ plan: editor.value?.text() ?? "", targetDate: targetDate.value || undefined });
}

function forecastSoon(): void {
  isStale.value = true;
  clearTimeout(pause);
  pause = window.setTimeout(forecast, PAUSE_MS);
}

function onEdit(): void {
  forecastSoon();
  sessionStorage.setItem(DRAFT, editor.value?.text() ?? "");
}

watch(targetDate, forecastSoon);

onMounted(() => {
  editor.value = createEditor(frame.value as HTMLElement, sessionStorage.getItem(DRAFT) ?? example, onEdit);
  forecast();
});

onBeforeUnmount(() => {
  clearTimeout(pause);
  forecaster.stop();
  editor.value?.destroy();
});
</script>

<template>
  <div class="playground">
    <div>
      <div ref="frame" class="frame" />
      <div class="controls">
        <label>Target date <input v-model="targetDate" type="date" max="9999-12-31" /></label>
        <button type="button" @click="editor?.replace(example)">Back to the example</button>
      </div>
    </div>
    <section class="answer" aria-label="The forecast" aria-live="polite" :aria-busy="isStale">
      <p v-if="!answer">Forecasting…</p>
      <button
        v-for="problem in answer?.problems"
        :key="problem.text"
        type="button"
        :class="['problem', problem.severity]"
        :disabled="problem.line === undefined"
        @click="editor?.goTo(problem)"
      >
        {{ problem.text }}
      </button>
      <ForecastView v-if="answer?.report" :report="answer.report" />
    </section>
  </div>
</template>

<style scoped>
.playground {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr));
  gap: 24px;
}
.frame {
  height: min(560px, 65vh);
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
}
.controls {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  justify-content: space-between;
  margin-top: 8px;
  font-size: 14px;
}
.controls input,
.controls button {
  padding: 2px 8px;
  font: inherit;
  border: 1px solid var(--vp-c-divider);
  border-radius: 6px;
}
.answer[aria-busy="true"] {
  opacity: 0.4;
}
.problem {
  display: block;
  width: 100%;
  padding: 8px 12px;
  margin-bottom: 8px;
  font: 13px / 1.5 var(--vp-font-family-mono);
  color: var(--vp-c-text-1);
  text-align: left;
  overflow-wrap: anywhere;
  user-select: text;
  background: var(--vp-c-warning-soft);
  border-radius: 6px;
}
.problem.error {
  background: var(--vp-c-danger-soft);
}
</style>
