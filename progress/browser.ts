import { ProjectLibrary } from "./project-library";
import { browserStorage } from "./storage";
import { WorkShelf } from "./work-shelf";

// This tab's hold on the browser's storage.

export const shelf = new WorkShelf(browserStorage);
export const library = new ProjectLibrary(shelf);

export function warnOfUnsavedWork(event: BeforeUnloadEvent): void {
  if (shelf.unsaved().length > 0 || library.projects.some(({ stored }) => !stored)) event.preventDefault();
}
