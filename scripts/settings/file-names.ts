const SETTINGS_FILE = /^site\.(json[c5]?|ya?ml)$/i;
const SETTINGS_WORD = /^[._]*(sites?|settings?|config(uration)?|polycv(rc)?|options)(?![a-z])/i;
const DATA_FILE = /\.(json[c5]?|jsn|hjson|ya?ml|toml)(\.\w+|~)?$/i;

/** Whether polycv reads a file of this name in the content folder as the settings. */
export function isSettingsFile(name: string): boolean {
  return SETTINGS_FILE.test(name);
}

/** Matches `site.json`, and also `settings.yaml`, `site.json.txt` and `_site.json`. */
export function looksLikeSettings(name: string): boolean {
  return SETTINGS_WORD.test(name) && DATA_FILE.test(name);
}
