import { reverseLazy } from "mini/urls";
import { CreateView, ListView } from "mini/views/generic";
import { WalkForm } from "./forms";
import { Walk } from "./models";

export class WalkList extends ListView {
  queryset = Walk.objects.selectRelated("trail");
  templateName = "walks.html";
  contextObjectName = "walks";
}

export class NewWalk extends CreateView {
  formClass = WalkForm;
  templateName = "new.html";
  successUrl = reverseLazy("walks");
}
