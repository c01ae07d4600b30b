// The one page that Excel loads. Formulas must answer before the pane's code arrives, so that comes by import().
import "./functions/functions";
import { language, setLanguage } from "./messages";

void Office.onReady(async () => {
  setLanguage(Office.context.displayLanguage ?? navigator.language);
  document.documentElement.lang = language;
  const { mountPane } = await import(/* webpackChunkName: "pane" */ "./taskpane");
  mountPane(document.getElementById("pane") ?? document.body);
});
