import { createStore } from "zustand/vanilla";
import { chooseLanguage, currentLanguage } from "@/components/site/preferences";
import { library, shelf } from "@/progress/browser";
import { projectWorkId } from "@/progress/project-record";
import { LANGUAGES, type Language } from "@/runtime/protocol/project";
import { projectPath } from "./project-path";

/** The project that every playground has. */
export const OWN_NAME = "My playground";
export const OWN_WORK = "playground";

/** What is to happen once, when the work named `id` is on screen. */
export const arrival = createStore<{ id: string | null; send: boolean; note: string | null }>(() => ({
  id: null,
  send: false,
  note: null,
}));

/** The languages in which the learner expects to find the project: those edited, or else those that it came in. */
function languagesOf(id: string | null): Language[] {
  const edited = LANGUAGES.filter((language) => shelf.filesOf(id ? projectWorkId(id) : OWN_WORK, language));
  const starters = library.projects.find((project) => project.id === id)?.record.starters ?? {};
  return edited.length > 0 ? edited : LANGUAGES.filter((language) => starters[language]);
}

type Options = { send?: boolean; note?: string; replacing?: boolean };

/** Next follows the history's own methods, so this needs no network. */
export function openProject(id: string | null, { send = false, note, replacing = false }: Options = {}): void {
  arrival.setState({ id: id ? projectWorkId(id) : OWN_WORK, send, note: note ?? null });
  const url = `${process.env.NEXT_PUBLIC_BASE_PATH ?? ""}${projectPath(id)}`;
  history[replacing ? "replaceState" : "pushState"](null, "", url);
  const languages = languagesOf(id);
  if (languages[0] && !languages.includes(currentLanguage())) chooseLanguage(languages[0]);
}
