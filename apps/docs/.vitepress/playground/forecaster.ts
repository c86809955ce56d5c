import type { Answer, Question } from "./worker";

export interface Forecaster {
  ask(question: Question): void;
  stop(): void;
}

const NOT_LOADED = "The engine did not load. Reload the page.";

/** Forecasts off the page's thread. A new question ends the work on the last, so no answer is ever to an old one. */
export function createForecaster(onAnswer: (answer: Answer) => void): Forecaster {
  let worker: Worker | undefined;
  let isBusy = false;

  function start(): Worker {
    const started = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    started.onmessage = ({ data }: MessageEvent<Answer>) => {
      isBusy = false;
      onAnswer(data);
    };
    started.onerror = () =>
      onAnswer({ problems: [{ severity: "error", code: "failure", message: NOT_LOADED, text: NOT_LOADED }] });
    return started;
  }

  function stop(): void {
    worker?.terminate();
    worker = undefined;
  }

  function ask(question: Question): void {
    if (isBusy) stop();
    isBusy = true;
    worker ??= start();
    worker.postMessage(question);
  }

  return { ask, stop };
}
