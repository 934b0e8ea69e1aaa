export { RedirectView, TemplateView, View } from "./base";
export { DetailView } from "./detail";
export { CreateView, DeleteView, FormView, UpdateView } from "./edit";
export { ListView } from "./list";
