import { defaultStorage } from "mini/core/files/storage";
import { type HttpRequest, HttpResponseBadRequest, HttpResponseRedirect } from "mini/http";
import { getRandomString } from "mini/utils/crypto";
import { requirePOST } from "mini/views/decorators/http";
import { currentMember } from "./members";

function storePhoto(request: HttpRequest) {
  const member = currentMember(request);
  if (!member) return new HttpResponseRedirect("/login/?next=/account/");
  const photo = request.FILES.get("photo");
  if (!photo) return new HttpResponseBadRequest("Choose a photo.");
  const ending = photo.name.slice(photo.name.lastIndexOf(".")).toLowerCase();
  if (![".png", ".jpg"].includes(ending)) return new HttpResponseBadRequest("Choose a .png or a .jpg.");
  const name = `photos/${getRandomString(32)}${ending}`;
  member.photo = defaultStorage.save(name, photo);
  member.save();
  return new HttpResponseRedirect("/account/");
}

export const upload = requirePOST(storePhoto);
