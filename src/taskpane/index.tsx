import { render } from "preact";
import { language, say } from "../messages";
import { Screen } from "./controls/surfaces";
import "./styles/theme.css";
import "./styles/layout.css";
import "./styles/controls.css";
import { followTheme } from "./theme";

export function mountPane(root: HTMLElement): void {
  document.documentElement.lang = language;
  followTheme();
  root.replaceChildren();
  render(<Screen title={say.pane.home.title} />, root);
}
