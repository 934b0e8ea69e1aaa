export { ModelChoiceField, ModelMultipleChoiceField } from "./model-choices";
export { ModelForm, modelformFactory } from "./model-form";
export { modelToDict } from "./model-values";
