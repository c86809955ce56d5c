export * from "./network/index";
export * from "./schedule/index";
