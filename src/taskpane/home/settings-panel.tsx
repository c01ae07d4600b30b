import { useMemo } from "preact/hooks";
import { POLICY_NAMES } from "../../engine";
import { say } from "../../messages";
import { SETTING_KEYS, type SettingKey } from "../../settings";
import { CheckField, SelectField } from "../controls/fields";
import { Disclosure } from "../controls/surfaces";
import { inTable } from "../settings/setting-field";
import { SettingFields } from "../settings/setting-fields";
import { chosenPolicy, type Inputs } from "../state/requests";
import type { Kept } from "../state/use-preferences";

/** Its closed state tells what is set and where, or why no job can start. */
export function SettingsPanel({ kept, table: { catalogue } }: Inputs) {
  const words = say.pane.settings;
  const sentence = (text: (labels: string[]) => string, keys: SettingKey[]) =>
    keys.length > 0 ? text(keys.map((key) => say.settings.labels[key])) : "";
  const own = useMemo(() => SETTING_KEYS.filter((key) => inTable(catalogue, key) !== "none"), [catalogue]);
  const given = SETTING_KEYS.filter((key) => kept.settings[key] !== undefined);
  const problem = sentence(say.pane.home.fixSettings, kept.invalid);
  const hint = `${sentence(words.set, given)} ${sentence(words.inTable, own)}`.trim() || words.allDefaults;
  return (
    <Disclosure title={words.title} hint={problem || hint} tone={problem ? "danger" : undefined}>
      <SettingFields kept={kept} catalogue={catalogue} />
    </Disclosure>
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
