import { LoginRequiredMixin } from "mini/contrib/auth/mixins";
import { type HttpRequest, HttpResponse } from "mini/http";
import { reverseLazy } from "mini/urls";
import { methodDecorator } from "mini/utils/decorators";
import { View } from "mini/views";
import { neverCache } from "mini/views/decorators/cache";
import {
  CreateView,
  DeleteView,
  DetailView,
  FormView,
  ListView,
  TemplateView,
  UpdateView,
} from "mini/views/generic";
import { SubscribeForm } from "./forms";
import { Tea } from "./models";

export class Hello extends View {
  greeting = "Hello";

  get(request: HttpRequest) {
    return new HttpResponse(this.greeting);
  }
}

export class About extends TemplateView {
  templateName = "about.html";
  extraContext = { founded: 1921 };

  getContextData(kwargs = {}) {
    return { ...super.getContextData(kwargs), hours: "9 to 5" };
  }
}

export class TeaList extends ListView {
  model = Tea;
  ordering = "name";
  paginateBy = 2;
}

export class TeaDetail extends DetailView {
  model = Tea;
}

export class Subscribe extends FormView {
  formClass = SubscribeForm;
  templateName = "subscribe.html";
  successUrl = reverseLazy("teas");

  formValid(form: SubscribeForm) {
    console.log("Subscribed:", form.cleanedData.email);
    return super.formValid(form);
  }
}

export class TeaCreate extends CreateView {
  model = Tea;
  fields = ["name"];
}

export class TeaUpdate extends UpdateView {
  model = Tea;
  fields = ["name"];
}

export class TeaDelete extends DeleteView {
  model = Tea;
  successUrl = reverseLazy("teas");
}

@methodDecorator(neverCache, { name: "dispatch" })
export class Fresh extends Hello {
  greeting = "Freshly brewed";
}

export class Members extends LoginRequiredMixin(Hello) {
  greeting = "Welcome back";
}
