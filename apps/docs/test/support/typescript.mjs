import { register } from "tsx/esm/api";

register({ tsconfig: false });
