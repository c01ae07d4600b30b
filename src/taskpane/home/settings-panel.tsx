import { POLICY_NAMES } from "../../engine";
import { say } from "../../messages";
import { SETTING_KEYS, type SettingKey } from "../../settings";
import { Link } from "../controls/buttons";
import { CheckField, SelectField } from "../controls/fields";
import { Disclosure, Notice } from "../controls/surfaces";
import { chosenPolicy, type Inputs } from "../state/requests";
import type { Kept } from "../state/use-preferences";
import { SettingField } from "./setting-field";

const COSTS: SettingKey[] = ["unitCost", "holdingRate", "holdingCost", "shortageCost"];
const FIRST: SettingKey[] = ["leadTime", "orderCost", "fillRate"];
const HISTORY: SettingKey[] = ["season", "blanks"];
/** All the others, so that a new setting gets its field without being listed here. */
const RULES = SETTING_KEYS.filter((key) => ![...FIRST, ...COSTS, ...HISTORY].includes(key));

export function SettingsPanel(inputs: Inputs) {
  const words = say.pane.settings;
  const { kept } = inputs;
  const labels = (keys: SettingKey[]) => keys.map((key) => say.settings.labels[key]);
  const given = SETTING_KEYS.filter((key) => kept.settings[key] !== undefined);
  const fields = (keys: SettingKey[]) =>
    keys.map((key) => (
      <SettingField key={key} setting={key} usualUnit={key === "holdingRate" ? "year" : undefined} {...inputs} />
    ));
  return (
    <Disclosure title={words.title} hint={given.length > 0 ? words.set(labels(given)) : words.allDefaults}>
      <p class="quiet">{words.intro}</p>
      {fields([...FIRST, ...COSTS])}
      {given.length > 0 && <Link onClick={kept.reset}>{words.reset}</Link>}
      <Disclosure title={words.rules}>{fields(RULES)}</Disclosure>
      <Disclosure title={words.history}>{fields(HISTORY)}</Disclosure>
    </Disclosure>
  );
}

/** Says why the jobs cannot start, since the field at fault may be folded away. */
export function InvalidSettings({ kept }: { kept: Kept }) {
  if (kept.invalid.length === 0) return null;
  return (
    <Notice tone="warning">{say.pane.home.fixSettings(kept.invalid.map((key) => say.settings.labels[key]))}</Notice>
  );
}

export function OutputOptions({ kept }: { kept: Kept }) {
  const words = say.pane.settings;
  const policy = chosenPolicy(kept);
  const switches = ["writeBack", "liveFormulas", "newSheets"] as const;
  const chosen = [
    ...(policy ? [say.terms.policies[policy]] : []),
    ...switches.filter(kept.isOn).map((key) => words[key]),
  ];
  return (
    <Disclosure title={words.output} hint={chosen.join(" · ")}>
      <SelectField
        label={words.policy}
        value={policy}
        options={[["", words.allPolicies], ...POLICY_NAMES.map((name) => [name, say.terms.policies[name]] as const)]}
        onChange={(name) => kept.keep("policy", name ?? null)}
      />
      {switches.map((key) => (
        <CheckField
          key={key}
          label={words[key]}
          help={words[`${key}Help`]}
          checked={kept.isOn(key)}
          onChange={(checked) => kept.keep(key, checked)}
        />
      ))}
    </Disclosure>
  );
}
