const SYSTEM_DARK = "(prefers-color-scheme: dark)";

/** Follows Office's theme, or the system's where Office does not tell. */
export function followTheme(): void {
  const system = typeof matchMedia === "function" ? matchMedia(SYSTEM_DARK) : undefined;
  const apply = () => {
    document.documentElement.dataset.theme = (officeIsDark() ?? system?.matches) ? "dark" : "light";
  };
  apply();
  system?.addEventListener("change", apply);
  // Excel raises no event for a new theme, so look again when the user comes back.
  window.addEventListener("focus", apply);
}

function officeIsDark(): boolean | undefined {
  const channels = officeBackground()
    ?.match(/^#?(\w\w)(\w\w)(\w\w)$/)
    ?.slice(1);
  return channels && channels.reduce((sum, hex) => sum + parseInt(hex, 16), 0) / 3 < 128;
}

/** office.js throws where its host has no theme to tell, which must not keep the pane from opening. */
function officeBackground(): string | undefined {
  try {
    return (Office.context.officeTheme as Office.OfficeTheme | undefined)?.bodyBackgroundColor;
  } catch {
    return undefined;
  }
}
