import { defaultStorage } from "mini/core/files/storage";
import { type HttpRequest, HttpResponseBadRequest, HttpResponseRedirect } from "mini/http";
import { csrfExempt } from "mini/views/decorators/csrf";
import { requirePOST } from "mini/views/decorators/http";
import { currentMember } from "./members";

function storePhoto(request: HttpRequest) {
  const member = currentMember(request);
  if (!member) return new HttpResponseRedirect("/login/?next=/account/");
  const photo = request.FILES.get("photo");
  if (!photo) return new HttpResponseBadRequest("Choose a photo.");
  const name = `photos/${photo.name}`;
  // Or else the storage adds ugly letters to the name.
  defaultStorage.delete(name);
  member.photo = defaultStorage.save(name, photo);
  member.save();
  return new HttpResponseRedirect("/account/");
}

export const upload = csrfExempt(requirePOST(storePhoto));
