// The largest table that CalNec takes. It needs about 1 GB of free disk and a few minutes.
import { csvOf, timed } from "./support/command-line";
import { printRow } from "./support/print";

printRow("optimize, 1,000,000 items, to CSV", timed("optimize", csvOf({ items: 1_000_000 })).text, "2 GB");
