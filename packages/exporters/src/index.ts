export { toJson } from "./json";
