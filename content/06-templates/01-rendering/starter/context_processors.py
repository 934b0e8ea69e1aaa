def safety(request):
    return {"coastguard": "VHF channel 16"}
