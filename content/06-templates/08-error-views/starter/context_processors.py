def shop(request):
    return {"phone": "01632 960488"}
