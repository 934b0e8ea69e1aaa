from django.core.exceptions import BadRequest

OPENING_BALANCE = 20
GIFTS = []


def record(giver, fields):
    to, hours = fields.get("to", ""), fields.get("hours", "")
    if not to or not hours.isdecimal():
        raise BadRequest("A gift needs a name and a whole number of hours.")
    GIFTS.append({"giver": giver, "to": to, "hours": int(hours)})


def statement(member):
    gifts = [gift for gift in GIFTS if gift["giver"] == member]
    received = sum(gift["hours"] for gift in GIFTS if gift["to"] == member)
    balance = OPENING_BALANCE + received - sum(gift["hours"] for gift in gifts)
    return {"member": member, "gifts": gifts, "balance": balance}
