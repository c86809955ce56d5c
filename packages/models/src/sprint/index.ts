export type * from "./planning";
export type * from "./tracker";
