import { getObjectOr404 } from "mini/shortcuts";
import { reverseLazy } from "mini/urls";
import { DetailView, FormView, ListView } from "mini/views/generic";
import { DonationForm } from "./forms";
import { Bed, Plant } from "./models";

export class PlantList extends ListView<Plant> {
  queryset = Plant.objects.filter({ quarantined: false });
  ordering = "name";
  paginateBy = 4;
}

export class PlantDetail extends DetailView<Plant> {
  model = Plant;

  getContextData(kwargs = {}) {
    const context = super.getContextData(kwargs);
    context.on_show = Plant.objects.filter({ bed: this.object.bed, quarantined: false }).count();
    return context;
  }
}

export class Donate extends FormView<DonationForm> {
  formClass = DonationForm;
  templateName = "donate.html";
  successUrl = reverseLazy("welcome");

  formValid(form: DonationForm) {
    const nursery = Bed.objects.get({ slug: "nursery" });
    Plant.objects.create({ name: form.cleanedData.name, bed: nursery });
    return super.formValid(form);
  }
}

export class BedPlants extends ListView<Plant> {
  queryset = Plant.objects.none();
}
