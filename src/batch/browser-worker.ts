import { expose } from "comlink";
import { workerApi } from "./jobs";

expose(workerApi);
