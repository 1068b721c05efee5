/** Checks the numbers among a task's settings, so that a fault is named as its flag or its control is. */
import { quote } from "../errors/error.js";
import { readQuantities } from "../network/quantities.js";
import { SETTINGS, type Setting, type SettingName } from "./settings.js";
import { refuseSettings, type Task } from "./task.js";

export function checkSettings(names: readonly SettingName[], { settings, reading }: Task): void {
  for (const name of names) {
    const [setting, value]: [Setting, unknown] = [SETTINGS[name], settings[name]];
    if (value === undefined) continue;
    const describe = (): string => reading.option(name);
    if (setting.type === "count" && !(Number.isInteger(value) && Number(value) >= setting.least))
      refuseSettings(`${describe()} is ${quote(value)}, but must be a whole number, ${setting.least} or more`);
    if (setting.type === "amount" && readQuantities([value], { allowsInfinity: true, describe }).least < 0)
      refuseSettings(`${describe()} is ${value}, but must be 0 or more`);
  }
}
