import { type HttpRequest, HttpResponse } from "mini/http";
import { getObjectOr404, redirect } from "mini/shortcuts";
import { View } from "mini/views";
import { Logged, MembersOnly, NeverCached, OwnHive } from "./mixins";
import { Hive } from "./models";

function plain(text: string, status = 200) {
  return new HttpResponse(text, { status, contentType: "text/plain; charset=utf-8" });
}

export class Swarms extends MembersOnly(View) {
  get(request: HttpRequest) {
    return plain("A swarm is waiting in the vicarage pear tree.");
  }
}

export class Accounts extends MembersOnly(Logged(View)) {
  get(request: HttpRequest) {
    return plain("£312 in hand.");
  }
}

export class Sites extends MembersOnly(NeverCached(View)) {
  get(request: HttpRequest) {
    return plain("The hives are behind the old quarry.");
  }
}

export class HiveNotes extends View {
  get(request: HttpRequest, { pk }: { pk: number }) {
    const hive = getObjectOr404(Hive, { pk });
    return plain(`Hive ${pk}: ${hive.notes}`);
  }

  post(request: HttpRequest, { pk }: { pk: number }) {
    const hive = getObjectOr404(Hive, { pk });
    hive.notes = request.POST.get("notes", "");
    hive.save();
    return redirect(request.path);
  }
}

export class Harvest extends View {
  get(request: HttpRequest, { pk }: { pk: number }) {
    const hive = getObjectOr404(Hive, { pk });
    return plain(`Jars from hive ${pk}: ${hive.jars}`);
  }

  post(request: HttpRequest, { pk }: { pk: number }) {
    const hive = getObjectOr404(Hive, { pk });
    const jars = request.POST.get("jars", "");
    if (!/^\d+$/.test(jars)) return plain("Send a whole number of jars.", 400);
    hive.jars = Number(jars);
    hive.save();
    return redirect(request.path);
  }
}
