import { parentPort } from "node:worker_threads";
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter";
import { workerApi } from "./jobs";

if (parentPort) expose(workerApi, nodeEndpoint(parentPort));
