import { type HttpRequest, HttpResponse } from "mini/http";
import { redirect } from "mini/shortcuts";
import { View } from "mini/views";
import { Logged, MembersOnly, NeverCached, OwnHive } from "./mixins";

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

export class HiveNotes extends OwnHive(MembersOnly(View)) {
  get(request: HttpRequest, { pk }: { pk: number }) {
    return plain(`Hive ${pk}: ${this.hive.notes}`);
  }

  post(request: HttpRequest) {
    this.hive.notes = request.POST.get("notes", "");
    this.hive.save();
    return redirect(request.path);
  }
}

export class Harvest extends OwnHive(MembersOnly(View)) {
  get(request: HttpRequest, { pk }: { pk: number }) {
    return plain(`Jars from hive ${pk}: ${this.hive.jars}`);
  }

  post(request: HttpRequest) {
    const jars = request.POST.get("jars", "");
    if (!/^\d+$/.test(jars)) return plain("Send a whole number of jars.", 400);
    this.hive.jars = Number(jars);
    this.hive.save();
    return redirect(request.path);
  }
}
