import { render } from "preact";
import { language } from "../messages";
import { setFront } from "../messages/front";
import { App } from "./app";
import "./styles/theme.css";
import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/fields.css";
import "./styles/charts.css";
import { followTheme } from "./theme";

export function mountPane(root: HTMLElement): void {
  document.documentElement.lang = language;
  setFront("pane");
  followTheme();
  root.replaceChildren();
  render(<App />, root);
}
